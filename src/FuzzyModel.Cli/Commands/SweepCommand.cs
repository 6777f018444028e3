using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class SweepCommand : ICommand
{
    private static readonly Flag Alphas = new("--alpha", "LEVELS", "A list, or from:to:step.");

    public CommandSyntax Syntax { get; } = new("sweep", "MODEL", "Show the trade-off between level and objective.")
    {
        Flags = [Alphas, Flags.Measure, Flags.Gamma, .. Flags.Reading, .. Flags.Searching, Flags.Json],
        Examples = [new("fzm sweep plan.fzm", "Solve at the levels 0, 0.1, ... 1.")],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        double[] levels = Levels.Parse(arguments.ValueOf(Alphas) ?? Levels.Default);
        using var job = new Job(arguments, terminal);
        IReadOnlyList<Solution> solutions = job.Compile().Sweep(levels, job.Options, job.Cancellation);
        DiagnosticView.Write(solutions[0].Diagnostics, terminal.Errors);
        JsonOutput.Write(solutions, terminal.RawOutput);
        return solutions.Any(each => each.HasPlan) ? ExitCode.Success
            : solutions.Any(each => each.Status == SolveStatus.Error) ? ExitCode.BadInput
            : ExitCode.NoSolution;
    }

    public void WriteFailure(IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        JsonOutput.Write([Solution.FromErrors(diagnostics)], stream);
}
