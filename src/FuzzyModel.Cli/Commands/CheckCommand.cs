using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    public CommandSyntax Syntax { get; } = new("check", "MODEL", "Find mistakes and give the size, without solving.")
    {
        Details = "Warnings leave the exit code at 0.",
        Flags = [.. Flags.Reading, Flags.TimeLimit, Flags.Json],
        Examples =
        [
            new("fzm check plan.fzm", "List every error and warning, with its line."),
            new("fzm check plan.fzm --data week12.xlsx", "See whether a workbook supplies all that the model needs."),
        ],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        using var job = new Job(arguments, terminal);
        Model model = job.Compile();
        DiagnosticView.Write(model.Diagnostics, terminal.Errors);
        if (arguments.Has(Flags.Json))
        {
            WriteJson(model.Size, model.Diagnostics, terminal.RawOutput);
        }
        else
        {
            int warnings = model.Diagnostics.Count(each => each.Severity == Severity.Warning);
            terminal.Output.Line(
                warnings == 0 ? "No errors." : $"No errors, {Figures.Count(warnings, "warning")}.", Tone.Good);
            terminal.Output.Paragraph($"{Figures.Size(model.Size)}.");
        }

        return ExitCode.Success;
    }

    public void WriteFailure(IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        WriteJson(null, diagnostics, stream);

    private static void WriteJson(ModelSize? size, IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        JsonOutput.Write(diagnostics, stream, json =>
        {
            if (size is null)
            {
                json.WriteNull("size");
                return;
            }

            json.WriteStartObject("size");
            json.WriteNumber("variables", size.Variables);
            json.WriteNumber("integers", size.Integers);
            json.WriteNumber("constraints", size.Constraints);
            json.WriteNumber("goals", size.Goals);
            json.WriteNumber("objectives", size.Objectives);
            json.WriteNumber("quantities", size.Quantities);
            json.WriteEndObject();
        });
}
