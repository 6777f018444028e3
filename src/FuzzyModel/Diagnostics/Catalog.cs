namespace FuzzyModel.Diagnostics;

/// <summary>
/// Every message of the library, a file per phase. A code never changes its meaning: 1xxx syntax, 2xxx meaning,
/// 3xxx data and files, 4xxx MPS, LP and export, 5xxx options and solving, 6xxx limits. The command has 7xxx,
/// and editing 8xxx.
/// </summary>
internal static partial class Catalog
{
    private static Diagnostic Error(int code, SourceSpan span, string cause, string remedy, params string[] fixes) =>
        new($"FZM{code}", Severity.Error, span, cause, remedy) { Replacements = fixes };

    private static Diagnostic Warning(int code, SourceSpan span, string cause, string remedy, params string[] fixes) =>
        new($"FZM{code}", Severity.Warning, span, cause, remedy) { Replacements = fixes };

    private static Diagnostic Note(int code, SourceSpan span, string cause, string remedy) =>
        new($"FZM{code}", Severity.Note, span, cause, remedy);
}
