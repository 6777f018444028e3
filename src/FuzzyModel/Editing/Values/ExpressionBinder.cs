using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>One part of an answer: a node of the graph, or else a text.</summary>
internal readonly record struct BoundAnswer(string Name, int Node, string? Text = null);

/// <summary>Binds an expression as if it followed a model's last statement.</summary>
internal sealed class ExpressionBinder(BindingContext context)
{
    private const int MostMembers = 100;

    private readonly Expansion _expansion = context.Expansion;
    private readonly Resolver _resolver = context.Resolver;

    /// <exception cref="ModelException">The expression has errors, or uses what has no value.</exception>
    public BoundAnswer[] Bind(ExpressionSyntax syntax)
    {
        BoundAnswer[] answers = [];
        _expansion.BeginStatement(syntax.Span);
        _resolver.BeginStatement();
        try
        {
            context.Attempt(() => answers = Answers(syntax.WithoutParentheses()));
        }
        catch (BindingException limit)
        {
            throw new ModelException(limit.Diagnostic!);
        }
        catch (InsufficientExecutionStackException)
        {
            throw new ModelException(Catalog.StackTooSmall(syntax.Span));
        }

        Diagnostic[] faults =
            [.. _expansion.Diagnostics.InSourceOrder().Where(each => each.Span.Source == syntax.Span.Source)];
        return !_expansion.IsFaulty
            ? answers
            : throw new ModelException(faults.Length > 0 ? faults : [Catalog.UsesWhatHasNoValue(syntax.Span)]);
    }

    private BoundAnswer[] Answers(ExpressionSyntax syntax) =>
        (syntax, syntax is NameSyntax name ? context.Scope.Find(name.Text) : null) switch
        {
            (RangeSyntax or BracesSyntax, _) or (_, { Kind: SymbolKind.Set }) => [Members(syntax)],
            (_, { Members: { Arity: > 0 } keys } symbol) => Entries(symbol, keys),
            (ChainSyntax { Kind: ChainKind.Comparison } comparison, _) => SidesOrTruth(comparison),
            (ChainSyntax { Kind: ChainKind.And or ChainKind.Or } or MembershipSyntax, _)
                or (UnarySyntax { Operator: TokenKind.Not }, _) => [Truth(syntax)],
            _ => [Answer(syntax.Span.Text, ValueOf(syntax))],
        };

    private BoundAnswer Members(ExpressionSyntax set) =>
        Said(set, Digest.Of(_resolver.Set(set).Evaluate(_expansion), _expansion.Texts, MostMembers));

    private BoundAnswer[] Entries(Symbol symbol, MemberSet keys) =>
    [
        .. symbol.Entries.Select(
            (value, row) => Answer(Origin.NameOf(symbol.Name, _expansion.Texts.KeysOf(keys, row)), value)),
    ];

    // At a plan, a tight constraint would be true or false by rounding alone, so its sides say more.
    private BoundAnswer[] SidesOrTruth(ChainSyntax comparison)
    {
        Value[] sides = [.. comparison.Operands.Select(ValueOf)];
        return Array.TrueForAll(sides, side => side.IsMember)
            ? [Truth(comparison)]
            : [.. sides.Zip(comparison.Operands, (side, syntax) => Answer(syntax.Span.Text, side))];
    }

    private BoundAnswer Truth(ExpressionSyntax condition)
    {
        SourceSpan span = condition.Span;
        Value truth =
            ValueOf(new ConditionalSyntax(span, condition, new NumberSyntax(span, 1), new NumberSyntax(span, 0)));
        return truth.IsNumber ? Said(condition, truth.Number != 0 ? "true" : "false") : Answer(span.Text, truth);
    }

    private static BoundAnswer Said(ExpressionSyntax syntax, string text) => new(syntax.Span.Text, default, text);

    private Value ValueOf(ExpressionSyntax syntax) => _resolver.Expression(syntax).Evaluate(_expansion);

    private BoundAnswer Answer(string name, Value value) => value.Kind == ValueKind.Text
        ? new(name, default, _expansion.Texts.LiteralOf(value.AsMember))
        : new(name, _expansion.Terms.NodeOf(value));
}
