using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class ExportCommand : ICommand
{
    private const string StandardOutput = "-";

    private static readonly Flag Output = new(
        "--output", "FILE", "The .lp, .mps or .fzm file to write. Default: standard output.")
    {
        ShortName = "-o",
    };

    private static readonly Flag Format = new(
        "--format", "NAME", "lp, mps or fzm. Default: the file's extension, or fzm on standard output.");

    public CommandSyntax Syntax { get; } = new("export", "MODEL", "Write the crisp equivalent at a level.")
    {
        Details = "LP and MPS need a linear model. The file is written whole or not at all.",
        Flags =
        [
            Output, Format, Flags.Alpha, Flags.Measure, Flags.Gamma, .. Flags.Reading,
            Flags.TimeLimit, Flags.NoReduce, Flags.Json,
        ],
        Examples =
        [
            new("fzm export plan.fzm --alpha 0.6 -o plan.lp", "Hand the model at level 0.6 to another solver."),
            new("fzm export plan.fzm --alpha 0.9 --measure necessity", "Print the cautious reading as a crisp model."),
        ],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        string? path = arguments.ValueOf(Output) is { } given and not StandardOutput ? given : null;
        ExportFormat format = FormatOf(arguments.ValueOf(Format), path);
        using var job = new Job(arguments, terminal);
        Model model = job.Compile();
        string? text = null;
        IReadOnlyList<Diagnostic> warnings = [];
        if (path is not null)
        {
            new OutputFile(path, job.Files).Write(Export);
        }
        else if (arguments.Has(Flags.Json))
        {
            using var writer = new StringWriter { NewLine = "\n" };
            Export(writer);
            text = writer.ToString();
        }
        else
        {
            using StreamWriter writer = Terminal.WriterOn(terminal.RawOutput);
            Export(writer);
        }

        DiagnosticView.Write(warnings, terminal.Errors);
        if (arguments.Has(Flags.Json))
        {
            WriteJson(path, format, text, warnings, terminal.RawOutput);
        }

        return ExitCode.Success;

        void Export(TextWriter writer) =>
            warnings = job.Finish(cancellation => model.Export(writer, format, job.Options, cancellation));
    }

    public void WriteFailure(IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        WriteJson(null, null, null, diagnostics, stream);

    private static ExportFormat FormatOf(string? name, string? path)
    {
        ExportFormat? implied = Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".lp" => ExportFormat.Lp,
            ".mps" => ExportFormat.Mps,
            ".fzm" => ExportFormat.Fzm,
            _ => null,
        };
        if (name is null)
        {
            return implied ?? (path is null
                ? ExportFormat.Fzm
                : throw Values.Bad(Output, path, "End the name with .lp, .mps or .fzm, or give --format."));
        }

        ExportFormat named = Values.Choice(Format, name, Enum.GetValues<ExportFormat>());
        return named == (implied ?? named)
            ? named
            : throw new CommandException(Catalog.FlagsConflict($"{Format.Name} {name}", $"{Output.Name} {path}"));
    }

    private static void WriteJson(
        string? path, ExportFormat? format, string? text, IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        JsonOutput.Write(diagnostics, stream, json =>
        {
            json.WriteString("format", format?.ToString().ToLowerInvariant());
            json.WriteString("file", path);
            json.WriteString("text", text);
        });
}
