namespace FuzzyModel.Diagnostics;

internal static class DiagnosticRenderer
{
    public static string OneLine(Diagnostic diagnostic) => $"{Heading(diagnostic)} {diagnostic.Message}";

    public static string Render(Diagnostic diagnostic) =>
        $"{Heading(diagnostic)} {diagnostic.Cause}\n  help: {diagnostic.Remedy}";

    private static string Heading(Diagnostic diagnostic)
    {
        string position = diagnostic.Line > 0 ? $":{diagnostic.Line}:{diagnostic.Column}" : "";
        string place = diagnostic.File + position;
        string severity = diagnostic.Severity.ToString().ToLowerInvariant();
        return $"{place}{(place.Length > 0 ? ": " : "")}{severity} {diagnostic.Code}:";
    }
}
