namespace FuzzyModel.Diagnostics;

/// <summary>Finds what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestWord = 64;
    private const int MostCandidates = 20_000;
    private const int LettersPerSlip = 3;
    private const int MostSlips = 3;

    /// <summary>The nearest candidate, ignoring case; null if none is near enough to be a likely slip.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        (string? nearest, int least) = (null, Math.Min((word.Length + 1) / LettersPerSlip, MostSlips) + 1);
        foreach (string candidate in candidates.Take(MostCandidates))
        {
            if (Math.Abs(candidate.Length - word.Length) < least && Distance(word, candidate) is var slips
                && slips < least)
            {
                (nearest, least) = (candidate, slips);
            }
        }

        return nearest;
    }

    // Edits needed, where swapping two neighbours counts as one.
    private static int Distance(string from, string to)
    {
        (from, to) = (from.ToUpperInvariant(), to.ToUpperInvariant());
        (int[] older, int[] last, int[] row) = (new int[to.Length + 1], new int[to.Length + 1], new int[to.Length + 1]);
        for (int i = 0; i <= from.Length; i++)
        {
            (older, last, row) = (last, row, older);
            for (int j = 0; j <= to.Length; j++)
            {
                row[j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[to.Length];
    }
}
