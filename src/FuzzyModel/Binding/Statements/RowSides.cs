using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// The two or three sides of a constraint or goal in the order of writing, and the relation between them.
/// </summary>
internal sealed record RowSides(BoundExpression[] Sides, Relation Relation)
{
    public static RowSides Resolve(RowSyntax row, BindingContext context)
    {
        ExpressionSyntax body = row.Body.WithoutParentheses();
        if (body is not ChainSyntax { Kind: ChainKind.Comparison } comparison)
        {
            bool isLogic = body is ChainSyntax { Kind: ChainKind.And or ChainKind.Or };
            throw new BindingException(isLogic ? Catalog.LogicInRow(body.Span) : Catalog.NoRelation(body.Span));
        }

        Relation relation = RelationAt(comparison, 0, context.Expansion);
        if (comparison.Operators.Count > 1)
        {
            bool isRange = comparison.Operators.Count == 2
                && relation != Relation.Equal
                && RelationAt(comparison, 1, context.Expansion) == relation;
            if (!isRange || row.Kind == RowKind.Goal)
            {
                context.Expansion.Report(Catalog.BadChain(comparison.OperatorSpan(1), row.Kind == RowKind.Goal));
            }
        }

        return new RowSides([.. comparison.Operands.Select(context.Resolver.Expression)], relation);
    }

    private static Relation RelationAt(ChainSyntax comparison, int link, Expansion expansion)
    {
        TokenKind kind = comparison.Operators[link].Kind;
        if (kind is TokenKind.Less or TokenKind.Greater)
        {
            expansion.Report(Catalog.StrictRelation(comparison.OperatorSpan(link)));
        }
        else if (kind == TokenKind.Unequal)
        {
            expansion.Report(Catalog.UnequalRelation(comparison.OperatorSpan(link)));
        }

        return kind switch
        {
            TokenKind.AtMost or TokenKind.Less => Relation.AtMost,
            TokenKind.AtLeast or TokenKind.Greater => Relation.AtLeast,
            _ => Relation.Equal,
        };
    }
}
