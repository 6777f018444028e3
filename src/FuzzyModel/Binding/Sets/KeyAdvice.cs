using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Works out why keys are not in a set.</summary>
internal static class KeyAdvice
{
    private const int RowsSearched = 20_000;

    /// <summary>The literal of a member that was probably meant, or null.</summary>
    public static string? For(Member[] keys, MemberSet set, TextTable texts)
    {
        if (keys.Length == 2 && keys[0].IsText && set.IndexOf([keys[1], keys[0]]) >= 0)
        {
            return texts.LiteralOf([keys[1], keys[0]]);
        }

        Member[] mended = [.. keys.Select((key, column) => Nearest(key, set, column, texts))];
        return set.IndexOf(mended) >= 0 ? texts.LiteralOf(mended) : null;
    }

    private static Member Nearest(Member key, MemberSet set, int column, TextTable texts)
    {
        if (!key.IsText)
        {
            return key;
        }

        IEnumerable<string> candidates = Enumerable.Range(0, Math.Min(set.Count, RowsSearched))
            .Select(row => texts.TextOf(set[row, column]))
            .Distinct();
        return Spelling.Nearest(texts.TextOf(key), candidates) is { } nearest ? texts.MemberOf(nearest) : key;
    }
}
