using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    // Making a fuzzy number takes about as long as evaluating this many parts.
    private const int SizeOfShape = 4;

    private BoundExpression Fuzzy(FuzzySyntax fuzzy) => fuzzy.Operand.WithoutParentheses() switch
    {
        ArrowSyntax arrow => Literal(fuzzy, FuzzyForm.Tolerance, arrow.Wanted, arrow.Limit),
        SpreadSyntax spread =>
            Literal(fuzzy, spread.IsPercent ? FuzzyForm.PercentSpread : FuzzyForm.Spread, spread.Centre, spread.Spread),
        TupleSyntax { Items: [ArrowSyntax, ..] } => Fail(Catalog.MalformedShape(fuzzy.Span, "exp")),
        TupleSyntax { Items: [TupleSyntax, ..] } => Fail(Catalog.MalformedShape(fuzzy.Span, "points")),
        TupleSyntax { Items: [var first, var second] } => Fail(TwoNumbers(fuzzy, first, second)),
        TupleSyntax { Items.Count: 3 or 4 } corners => Literal(fuzzy, FuzzyForm.Corners, corners.Items),
        TupleSyntax or ListSyntax or BracesSyntax or RangeSyntax => Fail(Catalog.MalformedShape(fuzzy.Span, null)),
        ChainSyntax { Operators: [{ Kind: TokenKind.Plus } plus], Operands: [_, var spread] }
            when spread.Span.Start == plus.End && spread.Span.Text[0] is '-' or '\u2212' =>
            Fail(Catalog.UnknownSymbol(spread.Span with { Start = plus.Start, Length = 2 }, "+/-")),
        CallSyntax call when NamesShape(call) => Shape(fuzzy, call),
        _ => Literal(fuzzy, FuzzyForm.About, fuzzy.Operand),
    };

    private static Diagnostic TwoNumbers(FuzzySyntax fuzzy, ExpressionSyntax first, ExpressionSyntax second) =>
        Catalog.TwoNumbers(
            fuzzy.Span,
            first.Span.Text,
            second.Span.Text,
            (first, second) is (NumberSyntax one, NumberSyntax other) ? (one.Value, other.Value) : null);

    // '~exp(2)' is an estimate of the function's value, and so is '~f(2)' for any function that there is.
    private bool NamesShape(CallSyntax call) =>
        call.Arguments is [ArrowSyntax, ..]
        || call is { Name.Text: "exp", Arguments.Count: > 1 }
        || (!IsFunction(call.Name.Text)
            && (BuiltIns.ShapeNames.Contains(call.Name.Text) || scope.Find(call.Name.Text) is null));

    private BoundExpression Shape(FuzzySyntax fuzzy, CallSyntax call) =>
        (call.Generator is null ? call.Name.Text : "", call.Arguments) switch
        {
            ("gauss", [not ArrowSyntax, _]) => Literal(fuzzy, FuzzyForm.Gauss, call.Arguments),
            ("exp", [ArrowSyntax arrow, var steepness]) =>
                Literal(fuzzy, FuzzyForm.Exponential, arrow.Wanted, arrow.Limit, steepness),
            ("hyperbolic", [ArrowSyntax arrow]) => Literal(fuzzy, FuzzyForm.Hyperbolic, arrow.Wanted, arrow.Limit),
            ("points", [_, _, ..]) when call.Arguments.All(point => point is TupleSyntax { Items.Count: 2 }) =>
                Literal(fuzzy, FuzzyForm.Points, [.. call.Arguments.SelectMany(point => ((TupleSyntax)point).Items)]),
            _ => Fail(BuiltIns.ShapeNames.Contains(call.Name.Text)
                ? Catalog.MalformedShape(fuzzy.Span, call.Name.Text)
                : Catalog.UnknownShape(call.Name.Span, Spelling.Nearest(call.Name.Text, BuiltIns.ShapeNames))),
        };

    private BoundExpression Literal(FuzzySyntax fuzzy, FuzzyForm form, params IReadOnlyList<ExpressionSyntax> arguments)
    {
        Size += SizeOfShape;
        BoundExpression[] bound = As(Role.FuzzyArgument, () => All(arguments));
        return Array.Exists(bound, argument => argument is BoundError)
            ? new BoundError(fuzzy.Span)
            : new BoundFuzzy(fuzzy.Span, form, bound);
    }
}
