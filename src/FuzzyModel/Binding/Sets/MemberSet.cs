namespace FuzzyModel.Binding;

/// <summary>An ordered set whose members are rows of <see cref="Arity"/> keys each.</summary>
internal abstract class MemberSet(int arity)
{
    private ColumnIndex?[]? _columnIndexes;

    public int Arity { get; } = arity;

    public abstract int Count { get; }

    public abstract Member this[int row, int column] { get; }

    /// <summary>The row that has the keys from <paramref name="start"/> on, or -1.</summary>
    public abstract int IndexOf(ReadOnlySpan<Member> keys, int start = 0);

    public virtual void CopyRow(int row, Member[] keys, int start = 0)
    {
        for (int column = 0; column < Arity; column++)
        {
            keys[start + column] = this[row, column];
        }
    }

    public Member[] Row(int row)
    {
        var keys = new Member[Arity];
        CopyRow(row, keys);
        return keys;
    }

    /// <summary>
    /// The rows by their key in one column. It is built when first asked for, once the set is complete.
    /// </summary>
    public ColumnIndex IndexBy(int column, WorkMeter meter) =>
        (_columnIndexes ??= new ColumnIndex?[Arity])[column] ??= new ColumnIndex(this, column, meter);
}
