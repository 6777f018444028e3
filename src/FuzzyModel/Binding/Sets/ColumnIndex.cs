namespace FuzzyModel.Binding;

/// <summary>For each key in one column of a set, the rows that have it, in order.</summary>
internal sealed class ColumnIndex
{
    private readonly ListedSet _keys = new(1);
    private readonly int[] _starts;
    private readonly int[] _rows;

    public ColumnIndex(MemberSet set, int column, WorkMeter meter)
    {
        meter.StoreKeys(set.Count);
        int[] groups = new int[set.Count];
        for (int row = 0; row < groups.Length; row++)
        {
            groups[row] = _keys.Add([set[row, column]]);
        }

        // A counting sort: each start first marks the end of its group, and moves down as the group fills.
        (_starts, _rows) = (new int[_keys.Count + 1], new int[groups.Length]);
        foreach (int group in groups)
        {
            _starts[group]++;
        }

        for (int group = 1; group < _starts.Length; group++)
        {
            _starts[group] += _starts[group - 1];
        }

        for (int row = groups.Length - 1; row >= 0; row--)
        {
            _rows[--_starts[groups[row]]] = row;
        }
    }

    public RowSelection RowsWith(Member key) => _keys.IndexOf([key]) is >= 0 and int group
        ? new RowSelection(_starts[group], _starts[group + 1], _rows)
        : default;
}

/// <summary>A stretch of a list of rows, or without a list the rows from <paramref name="Start"/> themselves.</summary>
internal readonly record struct RowSelection(int Start, int End, int[]? Rows = null)
{
    public int Count => End - Start;

    public int this[int position] => Rows is null ? Start + position : Rows[Start + position];
}
