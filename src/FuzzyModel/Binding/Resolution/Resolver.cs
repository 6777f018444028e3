using System.Runtime.CompilerServices;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// Turns syntax into bound expressions, once for each statement. It reports all that is wrong whatever the indexes
/// are, and so also in a branch that is never taken or a loop that never runs.
/// </summary>
internal sealed partial class Resolver(
    Expansion expansion, Scope scope, IReadOnlyDictionary<string, ExternalFunction> functions)
{
    private const int LevelsBetweenStackChecks = 16;

    // Most products are a coefficient and a variable, and a written model may have millions.
    private static readonly Operation[] OneMultiplication = [Operation.Multiply];

    // Set while resolving something that must not depend on variables.
    private Role? _role;
    private int _depth;

    /// <summary>How many parts have been resolved. A difference of two readings is the size of an expression.</summary>
    public int Size { get; private set; }

    /// <summary>Whether anything in the current statement depends on a variable.</summary>
    public bool UsesVariables { get; private set; }

    public void BeginStatement()
    {
        (_role, _certainIn, _depth, Size, UsesVariables) = (null, null, 0, 0, false);
        scope.CloseSlots(0);
    }

    /// <summary>An expression that comes to a number or a text.</summary>
    public BoundExpression Expression(ExpressionSyntax syntax)
    {
        Enter();
        return Leave(syntax.WithoutParentheses() switch
        {
            NumberSyntax { Value: double.PositiveInfinity } number => Fail(Catalog.Overflow(number.Span)),
            NumberSyntax number => new BoundConstant(number.Span, Value.Of(number.Value)),
            StringSyntax text => new BoundConstant(text.Span, Value.Of(expansion.Texts.MemberOf(text.Value))),
            NameSyntax name => Name(name),
            SubscriptSyntax subscript => Subscript(subscript),
            CallSyntax call => Call(call),
            FuzzySyntax fuzzy => Fuzzy(fuzzy),
            UnarySyntax { Operator: TokenKind.Plus } plus => Expression(plus.Operand),
            UnarySyntax { Operator: TokenKind.Minus } minus => Negated(minus.Span, minus.Operand),
            ChainSyntax { Kind: ChainKind.Sum } sum => Sum(sum),
            ChainSyntax { Kind: ChainKind.Product } product => Product(product),
            PowerSyntax power => new BoundChain(power.Span, All([power.Base, power.Exponent]), [Operation.Power]),
            ConditionalSyntax choice => Perhaps(() => new BoundConditional(
                choice.Span, Condition(choice.Condition), Expression(choice.Then), Expression(choice.Else))),
            var other => NoValue(other, syntax),
        });
    }

    /// <summary>An expression that must not depend on variables.</summary>
    public BoundExpression Constant(ExpressionSyntax syntax, Role role) => As(role, () => Expression(syntax));

    private T As<T>(Role role, Func<T> resolve)
    {
        (Role? outer, _role) = (_role, role);
        T bound = resolve();
        _role = outer;
        return bound;
    }

    private void Enter()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        expansion.Meter.Step(1);
        Size++;
        _depth++;
    }

    private BoundExpression Leave(BoundExpression bound) =>
        _depth-- % LevelsBetweenStackChecks == 0 && bound is not (BoundIndex or BoundConstant or BoundError)
            ? new BoundStackCheck(bound)
            : bound;

    private BoundError Fail(Diagnostic diagnostic)
    {
        expansion.Report(diagnostic);
        return new BoundError(diagnostic.Span);
    }

    private BoundExpression[] All(IReadOnlyList<ExpressionSyntax> syntax)
    {
        var bound = new BoundExpression[syntax.Count];
        for (int position = 0; position < bound.Length; position++)
        {
            bound[position] = Expression(syntax[position]);
        }

        return bound;
    }

    private BoundUnary Negated(SourceSpan span, ExpressionSyntax operand) =>
        new(span, Operation.Negate, Expression(operand));

    private BoundList Sum(ChainSyntax sum)
    {
        var terms = new BoundExpression[sum.Operands.Count];
        for (int position = 0; position < terms.Length; position++)
        {
            ExpressionSyntax term = sum.Operands[position];
            bool isSubtracted = position > 0 && sum.Operators[position - 1].Kind == TokenKind.Minus;
            terms[position] = isSubtracted ? Negated(term.Span, term) : Expression(term);
        }

        return new BoundList(sum.Span, Operation.Sum, terms);
    }

    private BoundChain Product(ChainSyntax product)
    {
        if (product.Operators is [{ Kind: TokenKind.Times }])
        {
            return new BoundChain(product.Span, All(product.Operands), OneMultiplication);
        }

        var operations = new Operation[product.Operators.Count];
        for (int position = 0; position < operations.Length; position++)
        {
            bool divides = product.Operators[position].Kind == TokenKind.Divide;
            operations[position] = divides ? Operation.Divide : Operation.Multiply;
        }

        return new BoundChain(product.Span, All(product.Operands), operations);
    }

    private BoundError NoValue(ExpressionSyntax inner, ExpressionSyntax whole) => Fail(inner switch
    {
        TupleSyntax { Items: [NumberSyntax left, NumberSyntax right] }
            when NumberHabits.DecimalComma(left, right) is { } slip => slip,
        ArrowSyntax or SpreadSyntax or TupleSyntax { Items.Count: 3 or 4 } =>
            Catalog.MissingTilde(whole.Span, hasParentheses: whole is GroupSyntax or TupleSyntax),
        ChainSyntax or MembershipSyntax or UnarySyntax => Catalog.ConditionAsNumber(inner.Span),
        _ => Catalog.SeveralAsOne(inner.Span),
    });
}
