using System.Runtime.CompilerServices;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <param name="arity">The keys in each member; null for <c>{}</c> and for a faulty set, which fit any number.</param>
internal abstract class BoundSet(int? arity)
{
    public int? Arity => arity;

    public abstract MemberSet Evaluate(Expansion expansion);

    /// <summary>Adds a member within the limits, and says whether it was new.</summary>
    protected static bool Add(Expansion expansion, ListedSet set, Member[] keys, SourceSpan place)
    {
        int count = set.Count;
        if (count == expansion.Limits.MaxSetMembers && set.IndexOf(keys) < 0)
        {
            throw new BindingException(Catalog.SetTooLarge(place, count));
        }

        expansion.Meter.StoreKeys(keys.Length);
        return set.Add(keys) == count;
    }
}

/// <summary>A set that is the same whatever the indexes are. It is evaluated once.</summary>
internal sealed class BoundFixedSet(BoundSet inner) : BoundSet(inner.Arity)
{
    private MemberSet? _members;

    public override MemberSet Evaluate(Expansion expansion) => _members ??= inner.Evaluate(expansion);
}

/// <summary>A declared set; without members, one whose fault has been reported.</summary>
internal sealed class BoundNamedSet(MemberSet? members) : BoundSet(members is { Count: > 0 } ? members.Arity : null)
{
    public override MemberSet Evaluate(Expansion expansion) => members ?? throw new BindingException();
}

internal sealed class BoundRange(SourceSpan span, BoundExpression first, BoundExpression last) : BoundSet(1)
{
    public override MemberSet Evaluate(Expansion expansion)
    {
        (double from, double to) = (End(expansion, first), End(expansion, last));
        double count = Math.Max(0, to - from + 1);
        if (count > expansion.Limits.MaxSetMembers)
        {
            throw new BindingException(Catalog.SetTooLarge(span, expansion.Limits.MaxSetMembers));
        }

        return count == 0 || (WholeNumbers.IsExact(from) && WholeNumbers.IsExact(to))
            ? new RangeSet(from, (int)count)
            : throw new BindingException(Catalog.Overflow(span));
    }

    private static double End(Expansion expansion, BoundExpression end) =>
        end.Crisp(expansion, Role.Set) is var number && double.IsInteger(number)
            ? number
            : throw new BindingException(Catalog.RangeNotWhole(end.Span, number));
}

/// <summary><c>{a, b, 1..5}</c>: each item is one member's keys, or a range.</summary>
internal sealed class BoundListedSet(
    int? arity, (SourceSpan Span, BoundKeys? Keys, BoundSet? Range)[] items, bool mayRepeat) : BoundSet(arity)
{
    public override MemberSet Evaluate(Expansion expansion)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var set = new ListedSet(Arity ?? 1);
        foreach ((SourceSpan place, BoundKeys? keys, BoundSet? range) in items)
        {
            MemberSet? numbers = range?.Evaluate(expansion);
            for (int row = 0; row < (numbers?.Count ?? 1); row++)
            {
                Member[] member = numbers?.Row(row) ?? keys!.Evaluate(expansion);
                if (!Add(expansion, set, member, place) && !mayRepeat)
                {
                    throw new BindingException(Catalog.RepeatedMember(place));
                }
            }
        }

        return set;
    }
}

/// <summary><c>{(i, j) for ...}</c></summary>
internal sealed class BoundGeneratedSet(SourceSpan span, BoundDomain domain, BoundKeys keys) : BoundSet(keys.Count)
{
    public override MemberSet Evaluate(Expansion expansion)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var set = new ListedSet(keys.Count);
        for (domain.Start(expansion); domain.MoveNext(expansion);)
        {
            Add(expansion, set, keys.Evaluate(expansion), span);
        }

        return set;
    }
}
