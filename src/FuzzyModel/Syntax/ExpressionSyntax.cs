using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>A part of a model as it was written. Nodes are immutable.</summary>
internal abstract record SyntaxNode(SourceSpan Span);

/// <summary>A number, a condition, a set or a table: which of them is for the binder to say.</summary>
internal abstract record ExpressionSyntax(SourceSpan Span) : SyntaxNode(Span)
{
    public ExpressionSyntax WithoutParentheses()
    {
        ExpressionSyntax inner = this;
        while (inner is GroupSyntax group)
        {
            inner = group.Inner;
        }

        return inner;
    }
}

internal sealed record NumberSyntax(SourceSpan Span, double Value) : ExpressionSyntax(Span);

internal sealed record StringSyntax(SourceSpan Span, string Value) : ExpressionSyntax(Span);

internal sealed record NameSyntax(SourceSpan Span, string Text) : ExpressionSyntax(Span);

/// <summary><c>x[i, j]</c></summary>
internal sealed record SubscriptSyntax(SourceSpan Span, NameSyntax Name, IReadOnlyList<ExpressionSyntax> Keys)
    : ExpressionSyntax(Span);

/// <summary><c>f(a, b)</c>, or with a generator <c>sum(a for i in S)</c></summary>
internal sealed record CallSyntax(
    SourceSpan Span, NameSyntax Name, IReadOnlyList<ExpressionSyntax> Arguments, DomainSyntax? Generator)
    : ExpressionSyntax(Span);

/// <summary>A sign or <c>not</c>, and what it applies to.</summary>
internal sealed record UnarySyntax(SourceSpan Span, TokenKind Operator, ExpressionSyntax Operand)
    : ExpressionSyntax(Span);

/// <summary>Operands with operators of one precedence between them, read from the left.</summary>
internal sealed record ChainSyntax(
    SourceSpan Span, ChainKind Kind, IReadOnlyList<ExpressionSyntax> Operands, IReadOnlyList<Token> Operators)
    : ExpressionSyntax(Span)
{
    public SourceSpan OperatorSpan(int position) =>
        new(Span.Source, Operators[position].Start, Operators[position].Length);
}

internal enum ChainKind
{
    Or,
    And,
    Comparison,
    Sum,
    Product,
}

internal sealed record PowerSyntax(SourceSpan Span, ExpressionSyntax Base, ExpressionSyntax Exponent)
    : ExpressionSyntax(Span);

/// <summary><c>a in S</c> or <c>a not in S</c></summary>
internal sealed record MembershipSyntax(SourceSpan Span, ExpressionSyntax Member, ExpressionSyntax Set, bool IsNegated)
    : ExpressionSyntax(Span);

internal sealed record ConditionalSyntax(
    SourceSpan Span, ExpressionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Else) : ExpressionSyntax(Span);

/// <summary><c>1..n</c></summary>
internal sealed record RangeSyntax(SourceSpan Span, ExpressionSyntax First, ExpressionSyntax Last)
    : ExpressionSyntax(Span);

/// <summary><c>(a)</c></summary>
internal sealed record GroupSyntax(SourceSpan Span, ExpressionSyntax Inner) : ExpressionSyntax(Span);

/// <summary><c>(a, b)</c></summary>
internal sealed record TupleSyntax(SourceSpan Span, IReadOnlyList<ExpressionSyntax> Items) : ExpressionSyntax(Span);

/// <summary><c>[a, b]</c></summary>
internal sealed record ListSyntax(SourceSpan Span, IReadOnlyList<ExpressionSyntax> Items) : ExpressionSyntax(Span);

/// <summary>A set <c>{a, b}</c> or <c>{a for i in S}</c>, or a table of <see cref="EntrySyntax"/>.</summary>
internal sealed record BracesSyntax(SourceSpan Span, IReadOnlyList<ExpressionSyntax> Items, DomainSyntax? Generator)
    : ExpressionSyntax(Span);

/// <summary><c>key: value</c></summary>
internal sealed record EntrySyntax(SourceSpan Span, ExpressionSyntax Key, ExpressionSyntax Value)
    : ExpressionSyntax(Span);

/// <summary><c>~</c> and what follows it, whose form gives the shape.</summary>
internal sealed record FuzzySyntax(SourceSpan Span, ExpressionSyntax Operand) : ExpressionSyntax(Span);

/// <summary><c>780 -> 850</c></summary>
internal sealed record ArrowSyntax(SourceSpan Span, ExpressionSyntax Wanted, ExpressionSyntax Limit)
    : ExpressionSyntax(Span);

/// <summary><c>15 +/- 3</c> or <c>15 +/- 20%</c></summary>
internal sealed record SpreadSyntax(SourceSpan Span, ExpressionSyntax Centre, ExpressionSyntax Spread, bool IsPercent)
    : ExpressionSyntax(Span);
