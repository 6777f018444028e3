using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>The span of a statement includes its semicolon.</summary>
internal abstract record StatementSyntax(SourceSpan Span) : SyntaxNode(Span)
{
    /// <summary>The names that later expressions can use. Those of constraints and goals are not among them.</summary>
    public virtual IEnumerable<NameSyntax> DeclaredNames => [];
}

/// <summary>Every attribute applies to every declarator.</summary>
internal sealed record VariableSyntax(
    SourceSpan Span, IReadOnlyList<DeclaratorSyntax> Declarators, IReadOnlyList<AttributeSyntax> Attributes)
    : StatementSyntax(Span)
{
    public override IEnumerable<NameSyntax> DeclaredNames => Declarators.Select(declarator => declarator.Name);
}

internal sealed record ParameterSyntax(
    SourceSpan Span, DeclaratorSyntax Declarator, ExpressionSyntax? Value, ExpressionSyntax? Default)
    : StatementSyntax(Span)
{
    public override IEnumerable<NameSyntax> DeclaredNames => [Declarator.Name];
}

internal sealed record SetSyntax(SourceSpan Span, NameSyntax Name, ExpressionSyntax? Value) : StatementSyntax(Span)
{
    public override IEnumerable<NameSyntax> DeclaredNames => [Name];
}

internal sealed record LetSyntax(SourceSpan Span, DeclaratorSyntax Declarator, ExpressionSyntax Value)
    : StatementSyntax(Span)
{
    public override IEnumerable<NameSyntax> DeclaredNames => [Declarator.Name];
}

internal sealed record DataSyntax(SourceSpan Span, StringSyntax Path) : StatementSyntax(Span);

internal sealed record OptionSyntax(SourceSpan Span, NameSyntax Name, ExpressionSyntax Value, bool IsPercent)
    : StatementSyntax(Span);

/// <summary>An objective, a constraint or a goal.</summary>
internal sealed record RowSyntax(
    SourceSpan Span,
    RowKind Kind,
    NameSyntax? Name,
    DomainSyntax? Domain,
    ExpressionSyntax? Weight,
    ExpressionSyntax Body) : StatementSyntax(Span)
{
    public bool IsObjective => Kind is RowKind.Maximize or RowKind.Minimize;

    public override IEnumerable<NameSyntax> DeclaredNames => IsObjective && Name is not null ? [Name] : [];
}

internal enum RowKind
{
    Maximize,
    Minimize,
    Constraint,
    Goal,
}

/// <summary>A statement with a syntax error, and the names that it may have been meant to declare.</summary>
internal sealed record BrokenSyntax(SourceSpan Span, IReadOnlyList<NameSyntax> Names) : StatementSyntax(Span);

/// <summary><c>x</c> or <c>x[i in S]</c>, where it is declared.</summary>
internal sealed record DeclaratorSyntax(SourceSpan Span, NameSyntax Name, DomainSyntax? Domain) : SyntaxNode(Span);

/// <summary><c>integer</c>, <c>binary</c>, or <c>in</c>, <c>start</c> or a bound with its value.</summary>
internal sealed record AttributeSyntax(SourceSpan Span, TokenKind Kind, ExpressionSyntax? Value) : SyntaxNode(Span);

/// <summary>What a declaration or a generator runs over: <c>i in A, B where i > 1</c>.</summary>
internal sealed record DomainSyntax(SourceSpan Span, IReadOnlyList<LoopSyntax> Loops, ExpressionSyntax? Filter)
    : SyntaxNode(Span);

/// <summary>A set, and the name or tuple of names that its members go by, if any.</summary>
internal sealed record LoopSyntax(SourceSpan Span, ExpressionSyntax? Pattern, ExpressionSyntax Set) : SyntaxNode(Span);
