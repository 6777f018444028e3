namespace FuzzyModel.Diagnostics;

/// <summary>
/// Every message of the library, a file per phase. A code never changes its meaning: 1xxx syntax, 2xxx meaning,
/// 3xxx data and files, 4xxx MPS, LP and export, 5xxx options and solving, 6xxx limits. The command has 7xxx,
/// and editing 8xxx.
/// </summary>
internal static partial class Catalog
{
    private const int LongestExcerpt = 60;

    private static Diagnostic Error(int code, SourceSpan span, string cause, string remedy, params string[] fixes) =>
        new($"FZM{code}", Severity.Error, span, cause, remedy) { Replacements = fixes };

    private static Diagnostic Warning(int code, SourceSpan span, string cause, string remedy, params string[] fixes) =>
        new($"FZM{code}", Severity.Warning, span, cause, remedy) { Replacements = fixes };

    private static Diagnostic Note(int code, SourceSpan span, string cause, string remedy) =>
        new($"FZM{code}", Severity.Note, span, cause, remedy);

    private static string Quote(SourceSpan span) => Quote(span.Text);

    private static string Quote(string text) => $"'{Excerpt(text)}'";

    /// <summary>A user's text on one line, and short enough for a message.</summary>
    private static string Excerpt(string text) => text.Length > LongestExcerpt
        ? VisibleText.Of(text.AsSpan(0, LongestExcerpt)) + "..."
        : VisibleText.Of(text);

    private static string? DidYouMean(string? meant) => meant is null ? null : $"Did you mean {Quote(meant)}?";

    private static string[] Optional(string? fix) => fix is null ? [] : [fix];

    private static string CountOf(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    private static string Shown(double number) => NumberText.Rounded(number);
}
