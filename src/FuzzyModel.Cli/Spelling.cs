namespace FuzzyModel.Cli;

/// <summary>Finds what a mistyped command, flag or choice was meant to be.</summary>
internal static class Spelling
{
    private const int LettersPerSlip = 3;

    public static string? Nearest(string typed, IEnumerable<string> choices)
    {
        string word = typed.TrimStart('-').ToLowerInvariant();
        return choices
            .Select(choice => (Choice: choice, Slips: Slips(word, choice.TrimStart('-'))))
            .Where(each => each.Slips <= word.Length / LettersPerSlip)
            .OrderBy(each => each.Slips)
            .Select(each => each.Choice)
            .FirstOrDefault();
    }

    // Letters added, dropped, changed or swapped. An abbreviation counts as one slip.
    private static int Slips(string word, string choice)
    {
        if (choice.StartsWith(word, StringComparison.Ordinal))
        {
            return Math.Min(1, choice.Length - word.Length);
        }

        int[] older = [], previous = [.. Enumerable.Range(0, choice.Length + 1)];
        for (int i = 0; i < word.Length; i++)
        {
            int[] row = [i + 1, .. new int[choice.Length]];
            for (int j = 0; j < choice.Length; j++)
            {
                bool swapped = i > 0 && j > 0 && word[i] == choice[j - 1] && word[i - 1] == choice[j];
                int changed = word[i] == choice[j] ? previous[j] : 1 + (swapped ? older[j - 1] : previous[j]);
                row[j + 1] = Math.Min(changed, 1 + Math.Min(row[j], previous[j + 1]));
            }

            (older, previous) = (previous, row);
        }

        return previous[^1];
    }
}
