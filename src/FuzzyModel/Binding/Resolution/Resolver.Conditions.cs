using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    /// <summary>An expression that holds or does not.</summary>
    private BoundExpression Condition(ExpressionSyntax syntax)
    {
        Enter();
        return Leave(syntax.WithoutParentheses() switch
        {
            ChainSyntax { Kind: ChainKind.And or ChainKind.Or } logic =>
                new BoundLogic(logic.Span, logic.Kind == ChainKind.And, [.. logic.Operands.Select(Condition)]),
            ChainSyntax { Kind: ChainKind.Comparison } comparison => Comparison(comparison),
            UnarySyntax { Operator: TokenKind.Not } denial => new BoundNot(denial.Span, Condition(denial.Operand)),
            MembershipSyntax membership => Membership(membership, Keys([membership.Member])),
            var other => Expression(other) as BoundError ?? Fail(Catalog.NumberAsCondition(other.Span)),
        });
    }

    private BoundExpression Comparison(ChainSyntax comparison)
    {
        TokenKind[] operators =
            [.. comparison.Operators.Select(link => link.Kind == TokenKind.Assign ? TokenKind.Equal : link.Kind)];
        if (operators is [TokenKind.Equal or TokenKind.Unequal] && comparison.Operands.All(IsTuple))
        {
            BoundExpression same = SameKeys(comparison);
            return operators[0] == TokenKind.Equal ? same : new BoundNot(comparison.Span, same);
        }

        return new BoundComparison(comparison.Span, All(comparison.Operands), operators);
    }

    private BoundExpression SameKeys(ChainSyntax comparison)
    {
        (BoundKeys left, BoundKeys right) = (Keys([comparison.Operands[0]]), Keys([comparison.Operands[1]]));
        return left.Count == right.Count
            ? new BoundLogic(comparison.Span, isAnd: true, [.. left.Parts.Zip(right.Parts, Same)])
            : Fail(Catalog.WrongTupleSize(comparison.Operands[1].Span, left.Count, right.Count));

        BoundExpression Same(BoundExpression one, BoundExpression other) =>
            new BoundComparison(comparison.Span, [one, other], [TokenKind.Equal]);
    }

    private BoundExpression Membership(MembershipSyntax membership, BoundKeys keys)
    {
        BoundSet set = Set(membership.Set);
        if (set.Arity is { } arity && arity != keys.Count)
        {
            return Fail(Catalog.WrongTupleSize(membership.Member.Span, arity, keys.Count));
        }

        var contains = new BoundMembership(membership.Span, keys, set);
        return membership.IsNegated ? new BoundNot(membership.Span, contains) : contains;
    }
}
