using System.Runtime.CompilerServices;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// A parameter's entries written out: by key in braces, by position in square brackets, or nested in both.
/// </summary>
internal sealed class TableLiteral
{
    private readonly BindingContext _context;
    private readonly NameSyntax _name;
    private readonly Cell _root;

    private TableLiteral(BindingContext context, NameSyntax name, ExpressionSyntax table)
    {
        (_context, _name) = (context, name);
        _root = Read(table, null);
    }

    /// <summary>Null if the parameter's value is not written as a table.</summary>
    public static TableLiteral? Resolve(BindingContext context, ParameterSyntax parameter) =>
        parameter is { Value: ListSyntax or BracesSyntax, Declarator.Domain: not null }
            ? new TableLiteral(context, parameter.Declarator.Name, parameter.Value)
            : null;

    /// <summary>For each row of the keys its expression, or null if the table leaves it out.</summary>
    public BoundExpression?[] Arrange(MemberSet keys)
    {
        var entries = new BoundExpression?[keys.Count];
        new TableLayout(_context.Expansion, _name.Text, keys, entries).Place(_root);
        return entries;
    }

    private static Diagnostic NotATable(BracesSyntax braces)
    {
        foreach ((ExpressionSyntax item, ExpressionSyntax next) in braces.Items.Zip(braces.Items.Skip(1)))
        {
            if ((item, next) is (EntrySyntax { Value: NumberSyntax whole }, NumberSyntax decimals)
                && NumberHabits.DecimalComma(whole, decimals) is { } slip)
            {
                return slip;
            }
        }

        return Catalog.NotATable((braces.Items.FirstOrDefault(item => item is not EntrySyntax) ?? braces).Span);
    }

    private Cell Read(ExpressionSyntax syntax, ExpressionSyntax? key)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var cell = new Cell(syntax.Span, key?.Span ?? syntax.Span, key is null ? [] : KeysOf(key));
        return syntax switch
        {
            ListSyntax list => cell with { Items = [.. list.Items.Select(item => Read(item, null))], IsList = true },
            BracesSyntax { Generator: null } braces when braces.Items.All(item => item is EntrySyntax) =>
                cell with { Items = [.. braces.Items.Cast<EntrySyntax>().Select(item => Read(item.Value, item.Key))] },
            BracesSyntax braces => throw new BindingException(NotATable(braces)),
            _ => cell with { Value = _context.Resolver.Constant(syntax, Role.Parameter) },
        };
    }

    private Member[] KeysOf(ExpressionSyntax key) =>
        key is TupleSyntax tuple ? [.. tuple.Items.Select(KeyOf)] : [KeyOf(key)];

    // A bare name is a text here, whatever else it may name.
    private Member KeyOf(ExpressionSyntax key) => key switch
    {
        NameSyntax name => _context.Expansion.Texts.MemberOf(name.Text),
        StringSyntax text => _context.Expansion.Texts.MemberOf(text.Value),
        NumberSyntax number => Member.OfNumber(number.Value),
        UnarySyntax { Operator: TokenKind.Minus, Operand: NumberSyntax number } => Member.OfNumber(-number.Value),
        _ => throw new BindingException(Catalog.NotAKey(key.Span)),
    };

    /// <summary>A value or an inner table, with the keys that it was given.</summary>
    internal sealed record Cell(SourceSpan Span, SourceSpan KeySpan, Member[] Keys)
    {
        public BoundExpression? Value { get; init; }

        public Cell[] Items { get; init; } = [];

        public bool IsList { get; init; }
    }
}
