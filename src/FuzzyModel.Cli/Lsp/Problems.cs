using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Lsp;

/// <summary>A document's diagnostics and their fixes, as the protocol has them.</summary>
internal sealed class Problems(Revision revision, ModelDocument document)
{
    private const int LongestTitle = 60;

    public Problem[] All() => [.. document.Diagnostics.Select(ProblemOf)];

    public static Problem ProblemOf(Diagnostic diagnostic, Span place, string message) => new(
        place,
        diagnostic.Severity switch { Severity.Error => 1, Severity.Warning => 2, _ => 3 },
        diagnostic.Code,
        "fzm",
        message);

    /// <summary>The fixes for all diagnostics on the lines of a range.</summary>
    public CodeAction[] FixesOn(Span range) =>
    [
        .. from diagnostic in document.Diagnostics
           let problem = ProblemOf(diagnostic)
           where problem.Range.Start.Line <= range.End.Line && range.Start.Line <= problem.Range.End.Line
           let fixes = document.FixesFor(diagnostic)
           from fix in fixes
           select new CodeAction(TitleOf(fix), "quickfix", [problem], fixes.Count == 1, revision.ChangeOf([fix])),
    ];

    private static string TitleOf(TextEdit fix)
    {
        string text = Glyphs.Shorten(fix.NewText.ReplaceLineEndings(" "), LongestTitle);
        return text.Length == 0 ? "Remove it" : fix.Range.Length == 0 ? $"Insert '{text}'" : $"Change to '{text}'";
    }

    // A fault in a data file stands at the data statement, so its message says where in that file it is.
    private Problem ProblemOf(Diagnostic diagnostic)
    {
        string row = diagnostic.Line > 0 ? $":{diagnostic.Line}" : "";
        string column = diagnostic is { Line: > 0, Column: > 0 } ? $":{diagnostic.Column}" : "";
        string place = document.Files.Contains(diagnostic.File)
            ? $"{Path.GetFileName(diagnostic.File)}{row}{column}: "
            : "";
        return ProblemOf(diagnostic, revision.Lines.SpanOf(document.RangeOf(diagnostic)), place + diagnostic.Message);
    }
}
