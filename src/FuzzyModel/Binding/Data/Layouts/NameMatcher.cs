namespace FuzzyModel.Binding;

/// <summary>Finds the name that a header stands for: case is ignored, and a space matches an underscore.</summary>
internal sealed class NameMatcher
{
    // A word must be this long before its first letters are enough to recognise it by.
    private const int ShortestStem = 3;

    private readonly HashSet<string> _names;

    // Null where two names differ only in case, so that only the exact spelling will do.
    private readonly Dictionary<string, string?> _byFolded = [];

    public NameMatcher(IEnumerable<string> names)
    {
        _names = [.. names];
        foreach (string name in _names)
        {
            _byFolded[Fold(name)] = _byFolded.ContainsKey(Fold(name)) ? null : name;
        }
    }

    public static string Underscored(string header) =>
        string.Join('_', header.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Whether a header is a set's name or, roughly, its singular: 'city' for 'Cities'.</summary>
    public static bool Suggests(string? header, string set)
    {
        (string word, string plural) = (Fold(header ?? ""), Fold(set));
        return word == plural
            || (word.Length >= ShortestStem
                && plural.Length - word.Length is 1 or 2
                && plural.StartsWith(word[..^1], StringComparison.Ordinal));
    }

    public string? Find(string? header) => header is null ? null
        : _names.TryGetValue(Underscored(header), out string? exact) ? exact
        : _byFolded.GetValueOrDefault(Fold(header));

    private static string Fold(string header) => Underscored(header).ToUpperInvariant();
}
