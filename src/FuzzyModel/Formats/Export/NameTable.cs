namespace FuzzyModel.Formats.Export;

/// <summary>Hands out names that are legal and differ from all that it handed out before.</summary>
internal sealed class NameTable(Func<string, string> makeLegal)
{
    private readonly HashSet<string> _taken = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _lastSuffixes = new(StringComparer.Ordinal);

    public string Take(string wish) => Unique(makeLegal(wish));

    /// <summary>Names that are legal as they stand have the first claim.</summary>
    public string[] Take(int count, Func<int, string> wishOf)
    {
        _taken.EnsureCapacity(_taken.Count + count + 1);
        string[] names = new string[count];
        bool[] isSettled = new bool[count];
        for (int index = 0; index < count; index++)
        {
            string wish = wishOf(index);
            names[index] = makeLegal(wish);
            isSettled[index] = names[index] == wish && _taken.Add(wish);
        }

        for (int index = 0; index < count; index++)
        {
            names[index] = isSettled[index] ? names[index] : Unique(names[index]);
        }

        return names;
    }

    private string Unique(string legal)
    {
        string name = legal;
        while (!_taken.Add(name))
        {
            int suffix = _lastSuffixes[legal] = _lastSuffixes.GetValueOrDefault(legal, 1) + 1;
            name = FormattableString.Invariant($"{legal}_{suffix}");
        }

        return name;
    }
}
