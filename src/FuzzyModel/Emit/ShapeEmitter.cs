using System.Linq.Expressions;
using FuzzyModel.Algebra;
using static System.Linq.Expressions.Expression;

namespace FuzzyModel.Emit;

/// <summary>Computes all results at once. Its slots hold the numbers that do not depend on the variables.</summary>
internal delegate void Formula<T>(T[] variables, T[] slots, T[] results);

/// <summary>
/// Computes one shape for each record in a non-empty range of addresses. A record is the slots to load and then the
/// slot to store.
/// </summary>
internal delegate void Routine<T>(T[] slots, int[] addresses, int start, int end);

/// <summary>Turns a shape into a System.Linq.Expressions tree over doubles or vectors of them.</summary>
internal sealed class ShapeEmitter<T>
{
    // Deeper values go through a local, because both compilers recurse over the tree.
    private const int DeepestTree = 16;

    private readonly ParameterExpression _variables = Parameter(typeof(T[]), "variables");
    private readonly ParameterExpression _slots = Parameter(typeof(T[]), "slots");
    private readonly List<ParameterExpression> _locals = [];
    private readonly List<Expression> _statements = [];
    private int _slotsUsed;
    private int _variablesUsed;

    public static Expression<Formula<T>> Formula(Shape shape)
    {
        var emitter = new ShapeEmitter<T>();
        ParameterExpression results = Parameter(typeof(T[]), "results");
        int resultsUsed = 0;
        emitter.Write(shape, Constant<int>, () => ArrayAccess(results, Constant(resultsUsed++)));
        emitter.TouchFirst(results, resultsUsed);
        emitter.TouchFirst(emitter._slots, emitter._slotsUsed);
        emitter.TouchFirst(emitter._variables, emitter._variablesUsed);
        return Lambda<Formula<T>>(emitter.Body(), emitter._variables, emitter._slots, results);
    }

    public static Expression<Routine<T>> Routine(Shape shape)
    {
        var emitter = new ShapeEmitter<T>();
        ParameterExpression addresses = Parameter(typeof(int[]), "addresses");
        ParameterExpression at = Parameter(typeof(int), "at");
        ParameterExpression end = Parameter(typeof(int), "end");
        Expression Address(int offset) => ArrayIndex(addresses, Add(at, Constant(offset)));

        LabelTarget again = Label("again");
        emitter._statements.Add(Label(again));
        emitter.Write(shape, Address, () => ArrayAccess(emitter._slots, Address(emitter._slotsUsed++)));
        emitter._statements.Add(IfThen(LessThan(AddAssign(at, Constant(emitter._slotsUsed)), end), Goto(again)));
        return Lambda<Routine<T>>(emitter.Body(), emitter._slots, addresses, at, end);
    }

    private static ConstantExpression Constant<TValue>(TValue value) => Expression.Constant(value);

    public static Expression Apply(Operation operation, Expression[] operands) => operation switch
    {
        Operation.Sum when operands.Length == 0 => Default(typeof(T)),
        Operation.Sum => operands.Aggregate(Plus),
        Operation.Min or Operation.Max => operands.Aggregate((a, b) => Call(Arithmetic<T>.MethodOf(operation), a, b)),
        Operation.Multiply => Multiply(operands[0], operands[1]),
        Operation.Negate => Negate(operands[0]),
        _ => Call(Arithmetic<T>.MethodOf(operation), operands),
    };

    private static Expression Plus(Expression left, Expression right) => (left, right) switch
    {
        (_, UnaryExpression { NodeType: ExpressionType.Negate } negated) => Subtract(left, negated.Operand),
        (UnaryExpression { NodeType: ExpressionType.Negate } negated, _) => Subtract(right, negated.Operand),
        _ => Add(left, right),
    };

    private BlockExpression Body() => Block(typeof(void), _locals, _statements.Append(Empty()));

    // Reading an array's last element first lets the JIT drop its other bounds checks.
    private void TouchFirst(ParameterExpression array, int length)
    {
        if (length > 1)
        {
            _statements.Insert(0, ArrayIndex(array, Constant(length - 1)));
        }
    }

    private void Write(Shape shape, Func<int, Expression> address, Func<Expression> nextResult)
    {
        var steps = shape.Steps().ToArray();
        int[] uses = new int[steps.Length];
        foreach (int operand in steps.SelectMany(step => step.Operands).Where(operand => operand >= 0))
        {
            uses[operand]++;
        }

        var values = new Expression[steps.Length];
        int[] depths = new int[steps.Length];
        for (int step = 0; step < steps.Length; step++)
        {
            (Operation? operation, int[] sources) = steps[step];
            Expression[] operands =
                Array.ConvertAll(sources, source => source >= 0 ? values[source] : Read(source, address));
            if (operation is null)
            {
                _statements.Add(Assign(nextResult(), operands[0]));
                continue;
            }

            values[step] = Apply(operation.Value, operands);
            depths[step] = 1 + sources.Select(source => source >= 0 ? depths[source] : 0).DefaultIfEmpty().Max();
            if (uses[step] > 1 || depths[step] > DeepestTree)
            {
                (values[step], depths[step]) = (Keep(values[step]), 0);
            }
        }
    }

    private BinaryExpression Read(int source, Func<int, Expression> address)
    {
        if (source == Shape.Load)
        {
            return ArrayIndex(_slots, address(_slotsUsed++));
        }

        _variablesUsed = Math.Max(_variablesUsed, Shape.Variable(source) + 1);
        return ArrayIndex(_variables, Constant(Shape.Variable(source)));
    }

    private ParameterExpression Keep(Expression value)
    {
        ParameterExpression local = Variable(typeof(T), $"t{_locals.Count}");
        _locals.Add(local);
        _statements.Add(Assign(local, value));
        return local;
    }
}
