using System.Globalization;

namespace FuzzyModel.Diagnostics;

/// <summary>Lays a diagnostic out as plain text.</summary>
internal static class DiagnosticRenderer
{
    private const int WindowLength = 100;
    private const int LeadIn = 40;
    private const string Cut = "...";
    private const string Tab = "    ";

    public static string OneLine(Diagnostic diagnostic) =>
        VisibleText.Of($"{Heading(diagnostic)} {diagnostic.Message}");

    public static string Render(Diagnostic diagnostic)
    {
        List<string> lines = [VisibleText.Of($"{Heading(diagnostic)} {diagnostic.Cause}"), .. Excerpt(diagnostic.Span)];
        if (diagnostic.Remedy.Length > 0)
        {
            lines.Add($"  help: {VisibleText.Of(diagnostic.Remedy)}");
        }

        return string.Join('\n', lines);
    }

    private static string Heading(Diagnostic diagnostic)
    {
        string position = diagnostic.Line <= 0 ? ""
            : diagnostic.Column <= 0 ? $":{diagnostic.Line}"
            : $":{diagnostic.Line}:{diagnostic.Column}";
        string place = (diagnostic.File + position).TrimStart(':');
        string severity = diagnostic.Severity.ToString().ToLowerInvariant();
        return $"{place}{(place.Length > 0 ? ": " : "")}{severity} {diagnostic.Code}:";
    }

    /// <summary>The span's first line, or a window on it if it is long, and under that the marks.</summary>
    private static string[] Excerpt(SourceSpan span)
    {
        if (span.Source is null)
        {
            return [];
        }

        (int number, int column) = span.Position;
        ReadOnlySpan<char> line = span.Source.Line(number);
        int start = Math.Min(column - 1, line.Length);
        int from = Math.Max(0, Math.Min(start - LeadIn, line.Length - WindowLength));
        int to = Math.Min(line.Length, from + WindowLength);
        int end = Math.Min(start + span.Length, to);

        string before = (from > 0 ? Cut : "") + Shown(line[from..start]), marked = Shown(line[start..end]);
        string after = Shown(line[end..to]) + (to < line.Length ? Cut : "");
        string label = number.ToString(CultureInfo.InvariantCulture), margin = new(' ', label.Length);
        string indent = new(' ', VisibleText.Width(before)), marks = new('^', Math.Max(1, VisibleText.Width(marked)));
        return [$"  {label} | {before}{marked}{after}".TrimEnd(), $"  {margin} | {indent}{marks}"];
    }

    private static string Shown(ReadOnlySpan<char> text) =>
        VisibleText.Of(text.ToString().Replace("\t", Tab, StringComparison.Ordinal));
}
