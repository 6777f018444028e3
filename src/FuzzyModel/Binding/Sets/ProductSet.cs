namespace FuzzyModel.Binding;

/// <summary>Every combination of one member from each factor, the last changing fastest. They take no memory.</summary>
internal sealed class ProductSet(MemberSet[] factors, int arity, int count) : MemberSet(arity)
{
    /// <summary>What a declaration without indexes runs over: one member, which has no keys.</summary>
    public static ProductSet Scalar { get; } = new([], 0, 1);

    public override int Count => count;

    public override Member this[int row, int column]
    {
        get
        {
            for (int factor = factors.Length - 1, start = Arity; ; factor--)
            {
                start -= factors[factor].Arity;
                (row, int place) = Math.DivRem(row, factors[factor].Count);
                if (column >= start)
                {
                    return factors[factor][place, column - start];
                }
            }
        }
    }

    public override int IndexOf(ReadOnlySpan<Member> keys, int start = 0)
    {
        int row = 0;
        foreach (MemberSet factor in factors)
        {
            int place = factor.IndexOf(keys, start);
            if (place < 0)
            {
                return -1;
            }

            row = (row * factor.Count) + place;
            start += factor.Arity;
        }

        return row;
    }

    public override void CopyRow(int row, Member[] keys, int start = 0)
    {
        for (int factor = factors.Length - 1, column = Arity; factor >= 0; factor--)
        {
            column -= factors[factor].Arity;
            (row, int place) = Math.DivRem(row, factors[factor].Count);
            factors[factor].CopyRow(place, keys, start + column);
        }
    }
}
