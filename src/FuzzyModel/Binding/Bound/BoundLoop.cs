namespace FuzzyModel.Binding;

/// <summary>One set of a domain, and where its cursor stands.</summary>
/// <param name="set">What it runs over.</param>
/// <param name="firstSlot">Where the keys of the current member go.</param>
/// <param name="names">For each key the name of its index, if it has one.</param>
internal sealed class BoundLoop(BoundSet set, int firstSlot, string?[] names)
{
    private MemberSet _members = ProductSet.Scalar;
    private RowSelection _rows;
    private int _next;

    public BoundSet Set => set;

    public int FirstSlot => firstSlot;

    public int EndSlot => firstSlot + names.Length;

    /// <summary>What the filter says of this loop's keys, known before the loop starts.</summary>
    public List<Shortcut> Shortcuts { get; } = [];

    public void Start(Expansion expansion)
    {
        expansion.Indexes.InUse = firstSlot;
        _members = set.Evaluate(expansion);
        (_rows, _next) = (new RowSelection(0, _members.Count), 0);
        for (int shortcut = 0; shortcut < Shortcuts.Count && _rows.Count > 1; shortcut++)
        {
            if (Shortcuts[shortcut].TrySelect(expansion, _members) is { } rows && rows.Count < _rows.Count)
            {
                _rows = rows;
            }
        }

        NameIndexes(expansion);
    }

    public void NameIndexes(Expansion expansion) => expansion.Indexes.Name(firstSlot, names);

    public bool MoveNext(IndexSlots indexes)
    {
        if (_next == _rows.Count)
        {
            return false;
        }

        _members.CopyRow(_rows[_next++], indexes.Members, firstSlot);
        indexes.InUse = EndSlot;
        return true;
    }
}
