using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    private bool IsFunction(string name) => functions.ContainsKey(name) || BuiltIns.FunctionNames.Contains(name);

    private BoundExpression Call(CallSyntax call)
    {
        string name = call.Name.Text;
        if (scope.Use(call.Name) is { } symbol)
        {
            return Fail(IsFunction(name)
                ? Catalog.HiddenFunction(call.Name.Span, symbol.Span)
                : Catalog.NotAFunction(call.Name.Span, isIndexed: symbol.Members is { Arity: > 0 }));
        }

        if (!IsFunction(name))
        {
            return UnknownFunction(call);
        }

        ExternalFunction? hosted = functions.GetValueOrDefault(name);
        if (hosted is null && BuiltIns.Aggregate(name) is { } aggregate)
        {
            return Aggregate(call, aggregate);
        }

        return Misfit(call, hosted?.Arity ?? BuiltIns.ArityOf(name)) is { } misfit ? Fail(misfit)
            : hosted is not null ? new BoundHostCall(call.Span, hosted, All(call.Arguments))
            : BuiltIns.Unary(name) is { } unary ? new BoundUnary(call.Span, unary, Expression(call.Arguments[0]))
            : BuiltIns.Binary(name) is { } binary ? new BoundChain(call.Span, All(call.Arguments), [binary])
            : BuiltIns.RankingOf(name) is { } ranking ? Rank(call, ranking)
            : new BoundCardinality(call.Span, Set(call.Arguments[0]));
    }

    private BoundError UnknownFunction(CallSyntax call)
    {
        string name = call.Name.Text;
        IEnumerable<string> known = functions.Keys.Concat(BuiltIns.FunctionNames);
        return Fail(BuiltIns.ShapeNames.Contains(name)
            ? Catalog.MissingTilde(call.Span, hasParentheses: true)
            : Catalog.UnknownFunction(call.Name.Span, Spelling.Nearest(name, known)));
    }

    /// <summary>An error if the call does not have this many plain arguments.</summary>
    private static Diagnostic? Misfit(CallSyntax call, int arguments) =>
        call.Generator is { } generator ? Catalog.MisplacedGenerator(generator.Span, call.Name.Text)
        : call.Arguments is [ArrowSyntax, ..] ? Catalog.MissingTilde(call.Span, hasParentheses: true)
        : call.Arguments.Count == arguments ? null
        : Catalog.WrongArgumentCount(call.Span, call.Name.Text, arguments, call.Arguments.Count);

    private BoundExpression Aggregate(CallSyntax call, Operation operation)
    {
        if (call.Generator is { } generator)
        {
            (BoundDomain domain, BoundExpression term) = Over(generator, () => Expression(call.Arguments[0]));
            return new BoundAggregate(call.Span, operation, domain, term);
        }

        if (call.Arguments.Count < 2 || call.Arguments[0] is MembershipSyntax)
        {
            return Fail(Catalog.MissingGenerator(call.Span, call.Name.Text));
        }

        BoundExpression[] operands = All(call.Arguments);
        return operation == Operation.Multiply
            ? new BoundChain(call.Span, operands, [.. Enumerable.Repeat(operation, operands.Length - 1)])
            : new BoundList(call.Span, operation, operands);
    }

    private BoundRanking Rank(CallSyntax call, Ranking ranking) => new(
        call.Span,
        ranking,
        Constant(call.Arguments[0], Role.Ranked),
        call.Arguments is [_, var level] ? Constant(level, Role.Level) : null);
}
