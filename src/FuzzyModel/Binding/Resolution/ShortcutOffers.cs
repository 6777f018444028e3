namespace FuzzyModel.Binding;

/// <summary>An expression in a filter, and the innermost index that it depends on.</summary>
internal sealed record FilterOperand(BoundExpression Expression, int HighestSlot);

/// <summary>The shortcuts that a filter, or one alternative of it, allows the loops of its domain.</summary>
internal sealed class ShortcutOffers(BoundLoop[] loops)
{
    private readonly List<Offer> _offers = [];

    public ShortcutOffers ForAlternative() => new(loops);

    public void AddEquality(FilterOperand index, FilterOperand key)
    {
        if (LoopOf(index) is { } loop && key.HighestSlot < loop.FirstSlot)
        {
            _offers.Add(new Offer(loop, new EqualityShortcut(index.HighestSlot - loop.FirstSlot, key.Expression)));
        }
    }

    public void AddMembership(FilterOperand[] keys, BoundSet tuples)
    {
        for (int column = 0; column < keys.Length; column++)
        {
            if (LoopOf(keys[column]) is { } loop
                && loop.EndSlot == loop.FirstSlot + 1
                && Array.FindIndex(keys, key => key.HighestSlot < loop.FirstSlot) is >= 0 and int known)
            {
                _offers.Add(new Offer(loop, new MembershipShortcut(tuples, known, keys[known].Expression, column)));
            }
        }
    }

    /// <summary>An <c>or</c> gives a loop a shortcut if each of its alternatives does.</summary>
    public void AddUnion(ShortcutOffers[] alternatives)
    {
        foreach (BoundLoop loop in loops)
        {
            Shortcut[] parts = [.. alternatives.Select(other => other.FirstFor(loop)).OfType<Shortcut>()];
            if (parts.Length == alternatives.Length)
            {
                _offers.Add(new Offer(loop, new UnionShortcut(parts)));
            }
        }
    }

    public void HandToLoops() => _offers.ForEach(offer => offer.Loop.Shortcuts.Add(offer.Shortcut));

    private Shortcut? FirstFor(BoundLoop loop) => _offers.Find(offer => offer.Loop == loop)?.Shortcut;

    private BoundLoop? LoopOf(FilterOperand operand) => operand.Expression is BoundIndex index
        ? Array.Find(loops, loop => loop.FirstSlot <= index.Slot && index.Slot < loop.EndSlot)
        : null;

    private sealed record Offer(BoundLoop Loop, Shortcut Shortcut);
}
