using FuzzyModel.Syntax.Generated;

namespace FuzzyModel.Syntax;

/// <summary>
/// Makes the node of each rule in grammar/Fzm.g4. A rule that matched one node alone never comes here.
/// </summary>
internal static class NodeBuilder
{
    /// <summary>Null leaves the parts to the enclosing rule.</summary>
    public static SyntaxNode? Build(int rule, RuleParts parts) => rule switch
    {
        FzmParser.RULE_primary => parts.KindAt(0) == TokenKind.Number ? parts.Number(0) : parts.String(0),
        FzmParser.RULE_reference => Reference(parts),
        FzmParser.RULE_expression => Chain(ChainKind.Or, parts),
        FzmParser.RULE_conjunction => Chain(ChainKind.And, parts),
        FzmParser.RULE_comparison => parts.After(TokenKind.In) is { } set
            ? new MembershipSyntax(parts.Span, parts[0], set, parts.Has(TokenKind.Not))
            : Chain(ChainKind.Comparison, parts),
        FzmParser.RULE_sum => Chain(ChainKind.Sum, parts),
        FzmParser.RULE_product => Chain(ChainKind.Product, parts),
        FzmParser.RULE_range => new RangeSyntax(parts.Span, parts[0], parts[2]),
        FzmParser.RULE_factor or FzmParser.RULE_negation => parts.KindAt(0) is { } prefix
            ? new UnarySyntax(parts.Span, prefix, parts[1])
            : new PowerSyntax(parts.Span, parts[0], parts[2]),
        FzmParser.RULE_fuzzy => new FuzzySyntax(
            parts.Span, parts.KindAt(1) is { } sign ? new UnarySyntax(parts.SpanOf(1, 2), sign, parts[2]) : parts[1]),
        FzmParser.RULE_parentheses => parts.Has(TokenKind.Comma)
            ? new TupleSyntax(parts.Span, parts.Nodes<ExpressionSyntax>())
            : new GroupSyntax(parts.Span, parts[1]),
        FzmParser.RULE_argument => parts.Has(TokenKind.Arrow)
            ? new ArrowSyntax(parts.Span, parts[0], parts[2])
            : new SpreadSyntax(parts.Span, parts[0], parts[2], parts.Has(TokenKind.Percent)),
        FzmParser.RULE_list => new ListSyntax(parts.Span, parts.Nodes<ExpressionSyntax>()),
        FzmParser.RULE_braces =>
            new BracesSyntax(parts.Span, parts.Nodes<ExpressionSyntax>(), parts.Find<DomainSyntax>()),
        FzmParser.RULE_entry => new EntrySyntax(parts.Span, parts[0], parts[2]),
        FzmParser.RULE_conditional => new ConditionalSyntax(parts.Span, parts[1], parts[3], parts[5]),
        _ => BuildClause(rule, parts),
    };

    private static SyntaxNode? BuildClause(int rule, RuleParts parts) => rule switch
    {
        FzmParser.RULE_declarator => new DeclaratorSyntax(parts.Span, parts.Name(0), parts.Find<DomainSyntax>()),
        FzmParser.RULE_attribute =>
            new AttributeSyntax(parts.Span, parts.TokenAt(0).Kind, parts.Find<ExpressionSyntax>()),
        FzmParser.RULE_indexing or FzmParser.RULE_generator => Domain(parts),
        FzmParser.RULE_dimension => new LoopSyntax(parts.Span, parts[0], parts[2]),
        FzmParser.RULE_loop => new LoopSyntax(parts.Span, Pattern(parts), parts[parts.Count - 1]),
        FzmParser.RULE_variables =>
            new VariableSyntax(parts.StatementSpan, parts.Nodes<DeclaratorSyntax>(), parts.Nodes<AttributeSyntax>()),
        FzmParser.RULE_parameter => new ParameterSyntax(
            parts.StatementSpan,
            parts.Nodes<DeclaratorSyntax>()[0],
            parts.After(TokenKind.Assign),
            parts.After(TokenKind.Default)),
        FzmParser.RULE_set => new SetSyntax(parts.StatementSpan, parts.Name(1), parts.After(TokenKind.Assign)),
        FzmParser.RULE_let => new LetSyntax(parts.StatementSpan, parts.Nodes<DeclaratorSyntax>()[0], parts[3]),
        FzmParser.RULE_data => new DataSyntax(parts.StatementSpan, parts.String(1)),
        FzmParser.RULE_option =>
            new OptionSyntax(parts.StatementSpan, parts.Name(1), parts[3], parts.Has(TokenKind.Percent)),
        FzmParser.RULE_row or FzmParser.RULE_labelledRow => Row(parts),
        _ => null,
    };

    private static ExpressionSyntax Reference(RuleParts parts) => parts.KindAt(1) switch
    {
        null => parts.Name(0),
        TokenKind.OpenBracket => new SubscriptSyntax(parts.Span, parts.Name(0), parts.Nodes<ExpressionSyntax>()),
        _ => new CallSyntax(parts.Span, parts.Name(0), parts.Nodes<ExpressionSyntax>(), parts.Find<DomainSyntax>()),
    };

    private static ChainSyntax Chain(ChainKind kind, RuleParts parts)
    {
        var operators = new Token[parts.Count / 2];
        for (int position = 0; position < operators.Length; position++)
        {
            operators[position] = parts.TokenAt((2 * position) + 1);
        }

        return new ChainSyntax(parts.Span, kind, parts.Nodes<ExpressionSyntax>(), operators);
    }

    private static DomainSyntax Domain(RuleParts parts)
    {
        ExpressionSyntax? filter = parts.After(TokenKind.Where);
        LoopSyntax[] loops = Array.ConvertAll(
            parts.Nodes<SyntaxNode>()[..^(filter is null ? 0 : 1)],
            node => node as LoopSyntax ?? new LoopSyntax(node.Span, null, (ExpressionSyntax)node));
        return new DomainSyntax(parts.Span, loops, filter);
    }

    private static ExpressionSyntax Pattern(RuleParts parts)
    {
        int end = parts.IndexOf(TokenKind.In);
        List<ExpressionSyntax> names = [];
        for (int position = parts.IndexOf(TokenKind.Name); position < end; position += 2)
        {
            names.Add(parts.Name(position));
        }

        return names is [var only] ? only : new TupleSyntax(parts.SpanOf(0, end - 1), names);
    }

    private static RowSyntax Row(RuleParts parts) => new(
        parts.StatementSpan,
        parts.KindAt(0) switch
        {
            TokenKind.Maximize => RowKind.Maximize,
            TokenKind.Minimize => RowKind.Minimize,
            TokenKind.Goal => RowKind.Goal,
            _ => RowKind.Constraint,
        },
        parts.IndexOf(TokenKind.Name) is >= 0 and int name ? parts.Name(name) : null,
        parts.Find<DomainSyntax>(),
        parts.After(TokenKind.Weight),
        parts[parts.Count - 1]);
}
