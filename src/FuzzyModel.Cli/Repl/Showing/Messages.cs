using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Repl;

/// <summary>How the prompt words its replies.</summary>
internal static class Messages
{
    private const int MostNames = 6;
    private const string HelpLead = "  help: ";

    /// <param name="diagnostics">What to show.</param>
    /// <param name="typedFile">The file whose name and lines would mislead, as its text is on no disk.</param>
    /// <param name="screen">Where to show them.</param>
    public static void Write(IEnumerable<Diagnostic> diagnostics, string? typedFile, Screen screen)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            string[] lines = diagnostic.Render().Split('\n');
            string heading =
                $"{diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Code}: {diagnostic.Cause}";
            screen.Paragraph(
                diagnostic.File == typedFile ? heading : lines[0], DiagnosticView.ToneOf(diagnostic.Severity));
            Array.ForEach(lines[1..(diagnostic.Remedy.Length > 0 ? ^1 : ^0)], line => screen.Line(line));
            if (diagnostic.Remedy.Length > 0)
            {
                screen.Paragraph(diagnostic.Remedy, lead: HelpLead);
            }
        }

        screen.Flush();
    }

    public static string List(IReadOnlyList<string> names) =>
        names.Count > MostNames + 1 ? $"{string.Join(", ", names.Take(MostNames))} and {names.Count - MostNames} more"
        : names.Count > 1 ? $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}"
        : string.Concat(names);
}
