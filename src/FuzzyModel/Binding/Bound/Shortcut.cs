namespace FuzzyModel.Binding;

/// <summary>
/// A part of a filter that picks a loop's rows through an index, so that a sparse set is not scanned for each outer
/// index. The whole filter is still tested on the rows picked.
/// </summary>
/// <param name="key">An expression of outer indexes alone.</param>
internal abstract class Shortcut(BoundExpression key)
{
    private const int StepsPerFault = 2_000;

    /// <summary>Rows in their order, among which are all that pass the filter; null if that is not known.</summary>
    public RowSelection? TrySelect(Expansion expansion, MemberSet members)
    {
        int inUse = expansion.Indexes.InUse;
        try
        {
            Value value = key.Evaluate(expansion);
            return value.IsMember ? Select(expansion, members, value.AsMember) : null;
        }
        catch (BindingException fault) when (!fault.EndsBinding)
        {
            // An earlier part of the filter may guard the key. If none does, the scan meets the fault again.
            expansion.Meter.Step(StepsPerFault);
            expansion.Indexes.InUse = inUse;
            return null;
        }
    }

    protected abstract RowSelection? Select(Expansion expansion, MemberSet members, Member key);
}

/// <summary><c>for (i, j) in Arcs where j == n</c></summary>
internal sealed class EqualityShortcut(int column, BoundExpression key) : Shortcut(key)
{
    protected override RowSelection? Select(Expansion expansion, MemberSet members, Member key) =>
        members.Arity > 1 ? members.IndexBy(column, expansion.Meter).RowsWith(key)
        : members.IndexOf([key]) is >= 0 and int row ? new RowSelection(row, row + 1)
        : new RowSelection(0, 0);
}

/// <summary><c>for j in Nodes where (n, j) in Arcs</c></summary>
/// <param name="tuples">The set in the filter.</param>
/// <param name="keyColumn">Its column that the outer key must match.</param>
/// <param name="key">The outer key.</param>
/// <param name="loopColumn">Its column that holds the members of the loop.</param>
internal sealed class MembershipShortcut(BoundSet tuples, int keyColumn, BoundExpression key, int loopColumn)
    : Shortcut(key)
{
    protected override RowSelection? Select(Expansion expansion, MemberSet members, Member key)
    {
        MemberSet set = tuples.Evaluate(expansion);
        RowSelection matches = set.Count == 0 ? default : set.IndexBy(keyColumn, expansion.Meter).RowsWith(key);
        if (matches.Count >= members.Count)
        {
            return null;
        }

        expansion.Meter.StoreKeys(matches.Count);
        int[] rows = new int[matches.Count];
        for (int match = 0; match < rows.Length; match++)
        {
            rows[match] = members.IndexOf([set[matches[match], loopColumn]]);
        }

        Array.Sort(rows);
        int count = 0;
        foreach (int row in rows)
        {
            if (row >= 0 && (count == 0 || rows[count - 1] != row))
            {
                rows[count++] = row;
            }
        }

        return new RowSelection(0, count, rows);
    }
}
