using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    /// <summary>Resolves a <c>where</c>, and gives the loops a shortcut for each part of it that allows one.</summary>
    private BoundExpression Filter(ExpressionSyntax syntax, BoundLoop[] loops)
    {
        switch (syntax.WithoutParentheses())
        {
            case ChainSyntax { Kind: ChainKind.And } all:
                Enter();
                BoundExpression[] parts = [.. all.Operands.Select(part => Filter(part, loops))];
                return Leave(new BoundLogic(all.Span, isAnd: true, parts));
            case ChainSyntax { Operators: [{ Kind: TokenKind.Equal }] } equality when !equality.Operands.Any(IsTuple):
                (Side left, Side right) = (SideOf(equality.Operands[0]), SideOf(equality.Operands[1]));
                OfferEquality(left, right, loops);
                OfferEquality(right, left, loops);
                return new BoundComparison(equality.Span, [left.Expression, right.Expression], [TokenKind.Equal]);
            case MembershipSyntax { IsNegated: false, Member: TupleSyntax tuple } test when !tuple.Items.Any(IsTuple):
                Side[] keys = [.. tuple.Items.Select(SideOf)];
                BoundExpression membership = Membership(test, new BoundKeys([.. keys.Select(key => key.Expression)]));
                if (membership is BoundMembership { Set: BoundFixedSet tuples })
                {
                    OfferMembership(keys, tuples, loops);
                }

                return membership;
            default:
                return Condition(syntax);
        }
    }

    private Side SideOf(ExpressionSyntax syntax)
    {
        int mark = scope.IndexUses;
        return new Side(Expression(syntax), scope.HighestSlotUsedSince(mark));
    }

    private static void OfferEquality(Side index, Side key, BoundLoop[] loops)
    {
        if (LoopOf(index, loops) is { } loop && key.HighestSlot < loop.FirstSlot)
        {
            loop.Shortcuts.Add(new EqualityShortcut(index.HighestSlot - loop.FirstSlot, key.Expression));
        }
    }

    private static void OfferMembership(Side[] keys, BoundSet tuples, BoundLoop[] loops)
    {
        for (int column = 0; column < keys.Length; column++)
        {
            if (LoopOf(keys[column], loops) is { } loop
                && loop.EndSlot == loop.FirstSlot + 1
                && Array.FindIndex(keys, key => key.HighestSlot < loop.FirstSlot) is >= 0 and int known)
            {
                loop.Shortcuts.Add(new MembershipShortcut(tuples, known, keys[known].Expression, column));
            }
        }
    }

    private static BoundLoop? LoopOf(Side side, BoundLoop[] loops) => side.Expression is BoundIndex index
        ? Array.Find(loops, loop => loop.FirstSlot <= index.Slot && index.Slot < loop.EndSlot)
        : null;

    /// <summary>An expression, and the innermost index that it depends on.</summary>
    private sealed record Side(BoundExpression Expression, int HighestSlot);
}
