using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class ExplainCommand : ICommand
{
    public CommandSyntax Syntax { get; } = new("explain", "MODEL", "Show what a solve would do, and why.")
    {
        Details = "It gives the crisp form of the model, which fuzzy numbers were eliminated, the compiled "
            + "expressions and the solver that would run.",
        Flags =
        [
            Flags.Alpha, Flags.Measure, Flags.Gamma, .. Flags.Reading,
            Flags.Solver, Flags.TimeLimit, Flags.NoReduce, Flags.NoPolish, Flags.Json,
        ],
        Examples =
        [
            new("fzm explain plan.fzm --alpha 0.6", "See the value that each fuzzy number takes at level 0.6."),
            new("fzm explain plan.fzm --measure necessity", "See whether a cautious reading keeps the model linear."),
        ],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        using var job = new Job(arguments, terminal);
        return Run(job, arguments, terminal);
    }

    public static ExitCode Run(Job job, Arguments arguments, Terminal terminal)
    {
        Model model = job.Compile();
        string text = job.Finish(cancellation => model.Explain(job.Options, cancellation));
        DiagnosticView.Write(model.Diagnostics, terminal.Errors);
        if (arguments.Has(Flags.Json))
        {
            WriteJson(text, model.Diagnostics, terminal.RawOutput);
        }
        else
        {
            terminal.Output.Lines(text);
        }

        return ExitCode.Success;
    }

    public void WriteFailure(IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        WriteJson(null, diagnostics, stream);

    private static void WriteJson(string? text, IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        JsonOutput.Write(diagnostics, stream, json => json.WriteString("text", text));
}
