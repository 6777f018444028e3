namespace FuzzyModel.Formats.Tables;

/// <summary>Finds what separates the cells of delimited text.</summary>
internal static class Separators
{
    // A tie goes to the earlier, since the later ones are more often part of a cell.
    private const string Candidates = "\t;|,";
    private const int LinesSampled = 200;
    private const int LongestSample = 1 << 20;

    /// <summary>The separator that a first line such as <c>sep=;</c> declares.</summary>
    public static char? Declared(string text) => text.AsSpan().TrimStart('"') switch
    {
        ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not ('"' or '\r' or '\n' or ' ') and var separator, ..] => separator,
        _ => null,
    };

    /// <summary>The candidate that the most lines have.</summary>
    public static char Detect(string text)
    {
        (int[] lines, int sampled) = (new int[Candidates.Length], 0);
        foreach (ReadOnlySpan<char> line in text.AsSpan(0, Math.Min(text.Length, LongestSample)).EnumerateLines())
        {
            string found = CandidatesIn(line.TrimEnd());
            foreach (char candidate in found)
            {
                lines[Candidates.IndexOf(candidate)]++;
            }

            if (found.Length > 0 && ++sampled == LinesSampled)
            {
                break;
            }
        }

        return sampled == 0 ? ',' : Candidates[Array.IndexOf(lines, lines.Max())];
    }

    // Outside quotes. Beside another candidate, a comma between digits or before a space is taken as part of a cell.
    private static string CandidatesIn(ReadOnlySpan<char> line)
    {
        (string found, bool isQuoted, bool hasPlainComma) = ("", false, false);
        for (int at = 0; at < line.Length; at++)
        {
            isQuoted ^= line[at] == '"';
            if (!isQuoted && Candidates.Contains(line[at]))
            {
                found += found.Contains(line[at]) ? "" : line[at];
                hasPlainComma |= line[at] == ',' && (at == 0 || !IsInsideCell(line[(at - 1)..]));
            }
        }

        return found.Length > 1 && !hasPlainComma ? found.Replace(",", "", StringComparison.Ordinal) : found;
    }

    private static bool IsInsideCell(ReadOnlySpan<char> aroundComma) =>
        aroundComma is [>= '0' and <= '9', _, >= '0' and <= '9', ..] or [_, _, ' ', ..];
}
