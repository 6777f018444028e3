using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    /// <summary>Resolves a <c>where</c>, and gives the loops a shortcut for each part of it that allows one.</summary>
    private BoundExpression Filter(ExpressionSyntax syntax, BoundLoop[] loops)
    {
        var offers = new ShortcutOffers(loops);
        BoundExpression filter = As(Role.Filter, () => FilterPart(syntax, offers));
        offers.HandToLoops();
        return filter;
    }

    private BoundExpression FilterPart(ExpressionSyntax syntax, ShortcutOffers offers)
    {
        Enter();
        return Leave(syntax.WithoutParentheses() switch
        {
            ChainSyntax { Kind: ChainKind.And } all =>
                new BoundLogic(all.Span, isAnd: true, [.. all.Operands.Select(part => FilterPart(part, offers))]),
            ChainSyntax { Kind: ChainKind.Or } any => FilterAlternatives(any, offers),
            ChainSyntax { Operators: [{ Kind: TokenKind.Equal }] } equality when !equality.Operands.Any(IsTuple) =>
                FilterEquality(equality, offers),
            MembershipSyntax { IsNegated: false, Member: TupleSyntax tuple } test when !tuple.Items.Any(IsTuple) =>
                FilterMembership(test, tuple, offers),
            _ => Condition(syntax),
        });
    }

    private BoundLogic FilterAlternatives(ChainSyntax any, ShortcutOffers offers)
    {
        ShortcutOffers[] alternatives = [.. any.Operands.Select(_ => offers.ForAlternative())];
        BoundExpression[] parts = [.. any.Operands.Zip(alternatives, FilterPart)];
        offers.AddUnion(alternatives);
        return new BoundLogic(any.Span, isAnd: false, parts);
    }

    private BoundComparison FilterEquality(ChainSyntax equality, ShortcutOffers offers)
    {
        (FilterOperand left, FilterOperand right) = (OperandOf(equality.Operands[0]), OperandOf(equality.Operands[1]));
        offers.AddEquality(left, right);
        offers.AddEquality(right, left);
        return new BoundComparison(equality.Span, [left.Expression, right.Expression], [TokenKind.Equal]);
    }

    private BoundExpression FilterMembership(MembershipSyntax test, TupleSyntax tuple, ShortcutOffers offers)
    {
        FilterOperand[] keys = [.. tuple.Items.Select(OperandOf)];
        BoundExpression membership = Membership(test, new BoundKeys([.. keys.Select(key => key.Expression)]));
        if (membership is BoundMembership { Set: BoundFixedSet tuples })
        {
            offers.AddMembership(keys, tuples);
        }

        return membership;
    }

    private FilterOperand OperandOf(ExpressionSyntax syntax)
    {
        int mark = scope.IndexUses;
        return new FilterOperand(Expression(syntax), scope.HighestSlotUsedSince(mark));
    }
}
