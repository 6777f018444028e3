namespace FuzzyModel.Binding;

/// <summary>
/// A part of a filter that picks a loop's rows through an index, so that a sparse set is not scanned for each outer
/// index. The whole filter is still tested on the rows picked.
/// </summary>
internal abstract class Shortcut
{
    private const int StepsPerFault = 2_000;

    /// <summary>Rows in their order, among which are all that pass the filter; null if that is not known.</summary>
    public RowSelection? TrySelect(Expansion expansion, MemberSet members)
    {
        int inUse = expansion.Indexes.InUse;
        try
        {
            return Select(expansion, members);
        }
        catch (BindingException fault) when (!fault.EndsBinding)
        {
            // An earlier part of the filter may guard the key. If none does, the scan meets the fault again.
            expansion.Meter.Step(StepsPerFault);
            expansion.Indexes.InUse = inUse;
            return null;
        }
    }

    protected abstract RowSelection? Select(Expansion expansion, MemberSet members);

    /// <summary>The rows in order, each once, without any -1.</summary>
    protected static RowSelection Tidy(int[] rows, WorkMeter meter)
    {
        meter.Step(rows.Length);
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

/// <summary><c>for (i, j) in Arcs where j == n</c>, where the key depends on outer indexes alone.</summary>
internal sealed class EqualityShortcut(int column, BoundExpression key) : Shortcut
{
    protected override RowSelection? Select(Expansion expansion, MemberSet members)
    {
        Member wanted = key.Key(expansion);
        return members.Arity > 1 ? members.IndexBy(column, expansion.Meter).RowsWith(wanted)
            : members.IndexOf([wanted]) is >= 0 and int row ? new RowSelection(row, row + 1)
            : new RowSelection(0, 0);
    }
}

/// <summary><c>for (i, j) in Arcs where i == n or j == n</c></summary>
internal sealed class UnionShortcut(Shortcut[] alternatives) : Shortcut
{
    protected override RowSelection? Select(Expansion expansion, MemberSet members)
    {
        List<int> rows = [];
        foreach (Shortcut alternative in alternatives)
        {
            if (alternative.TrySelect(expansion, members) is not { } some || rows.Count + some.Count >= members.Count)
            {
                return null;
            }

            for (int position = 0; position < some.Count; position++)
            {
                rows.Add(some[position]);
            }
        }

        return Tidy([.. rows], expansion.Meter);
    }
}

/// <summary><c>for j in Nodes where (n, j) in Arcs</c></summary>
/// <param name="tuples">The set in the filter.</param>
/// <param name="keyColumn">Its column that the key must match.</param>
/// <param name="key">An expression of outer indexes alone.</param>
/// <param name="loopColumn">Its column that holds the members of the loop.</param>
internal sealed class MembershipShortcut(BoundSet tuples, int keyColumn, BoundExpression key, int loopColumn) : Shortcut
{
    protected override RowSelection? Select(Expansion expansion, MemberSet members)
    {
        MemberSet set = tuples.Evaluate(expansion);
        RowSelection matches =
            set.Count == 0 ? default : set.IndexBy(keyColumn, expansion.Meter).RowsWith(key.Key(expansion));
        if (matches.Count >= members.Count)
        {
            return null;
        }

        int[] rows = new int[matches.Count];
        for (int match = 0; match < rows.Length; match++)
        {
            rows[match] = members.IndexOf([set[matches[match], loopColumn]]);
        }

        return Tidy(rows, expansion.Meter);
    }
}
