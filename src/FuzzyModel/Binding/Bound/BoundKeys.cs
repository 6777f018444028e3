namespace FuzzyModel.Binding;

/// <summary>The keys of a subscript or a tuple.</summary>
internal sealed class BoundKeys(BoundExpression[] parts)
{
    private readonly Member[] _members = new Member[parts.Length];

    public BoundExpression[] Parts => parts;

    public int Count => parts.Length;

    /// <summary>The result is overwritten by the next call.</summary>
    public Member[] Evaluate(Expansion expansion)
    {
        for (int column = 0; column < parts.Length; column++)
        {
            _members[column] = parts[column] is BoundIndex index
                ? expansion.Indexes.Members[index.Slot]
                : parts[column].Key(expansion);
        }

        return _members;
    }
}
