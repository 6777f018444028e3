using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class SolveCommand : ICommand
{
    public CommandSyntax Syntax { get; } = new("solve", "MODEL", "Find the best plan.")
    {
        Flags = [Flags.Alpha, Flags.Measure, Flags.Gamma, .. Flags.Reading, .. Flags.Searching, Flags.Json],
        Examples = [new("fzm solve plan.fzm --alpha 0.6", "The best plan in which every number keeps level 0.6.")],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        using var job = new Job(arguments, terminal);
        Solution solution = job.Compile().Solve(job.Options, job.Cancellation);
        DiagnosticView.Write(solution.Diagnostics, terminal.Errors);
        JsonOutput.Write(solution, terminal.RawOutput);
        return solution.HasPlan ? ExitCode.Success
            : solution.Status == SolveStatus.Error ? ExitCode.BadInput
            : ExitCode.NoSolution;
    }
}
