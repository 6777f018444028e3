using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>The chain rule of each operation but min and max, written as new nodes.</summary>
internal sealed class DerivativeRules(ExpressionGraph graph)
{
    public int Zero { get; } = graph.Constant(0);

    public int One { get; } = graph.Constant(1);

    /// <summary>The adjoint times the node's slope by one operand; null where the slope is always zero.</summary>
    public int? Share(int node, int position, int adjoint)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        return graph.OperationOf(node) switch
        {
            Operation.Sum => adjoint,
            Operation.Floor or Operation.Ceil or Operation.Round => null,
            Operation.Less or Operation.LessOrEqual or Operation.Equal => null,
            Operation.If when position == 0 => null,
            Operation.If => position == 1 ? If(operands[0], adjoint, Zero) : If(operands[0], Zero, adjoint),
            Operation.Call => Times(adjoint, graph.Call(graph.FunctionOf(node).Partial(position), [.. operands])),
            _ when operands.Length == 1 => Unary(node, operands[0], adjoint),
            _ when position == 0 => ByFirst(node, operands[0], operands[1], adjoint),
            _ => BySecond(node, operands[0], operands[1], adjoint),
        };
    }

    public int If(int condition, int then, int otherwise) => graph.Apply(Operation.If, condition, then, otherwise);

    public int Sum(List<int> terms) => terms.Count == 1 ? terms[0] : graph.Sum(CollectionsMarshal.AsSpan(terms));

    private int Unary(int node, int x, int adjoint) => graph.OperationOf(node) switch
    {
        Operation.Negate => graph.Negate(adjoint),
        Operation.Sqrt => Over(Times(graph.Constant(0.5), adjoint), node),
        Operation.Cbrt => Over(adjoint, Times(graph.Constant(3), Square(node))),
        Operation.Exp => Times(adjoint, node),
        Operation.Log => Over(adjoint, x),
        Operation.Log10 => Over(adjoint, Times(graph.Constant(Math.Log(10)), x)),
        Operation.Sin => Times(adjoint, graph.Apply(Operation.Cos, x)),
        Operation.Cos => graph.Negate(Times(adjoint, graph.Apply(Operation.Sin, x))),
        Operation.Tan => Times(adjoint, graph.Sum(One, Square(node))),
        Operation.Asin => Over(adjoint, graph.Apply(Operation.Sqrt, graph.Subtract(One, Square(x)))),
        Operation.Acos => graph.Negate(Over(adjoint, graph.Apply(Operation.Sqrt, graph.Subtract(One, Square(x))))),
        Operation.Atan => Over(adjoint, graph.Sum(One, Square(x))),
        Operation.Sinh => Times(adjoint, graph.Apply(Operation.Cosh, x)),
        Operation.Cosh => Times(adjoint, graph.Apply(Operation.Sinh, x)),
        Operation.Tanh => Times(adjoint, graph.Subtract(One, Square(node))),
        Operation.Abs => If(graph.Apply(Operation.Less, x, Zero), graph.Negate(adjoint), adjoint),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private int ByFirst(int node, int a, int b, int adjoint) => graph.OperationOf(node) switch
    {
        Operation.Multiply => Times(adjoint, b),
        Operation.Divide => Over(adjoint, b),
        Operation.Power => Times(adjoint, PowerSlope(a, b)),
        Operation.Mod => adjoint,
        Operation.Atan2 => Over(Times(adjoint, b), graph.Sum(Square(a), Square(b))),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private int BySecond(int node, int a, int b, int adjoint) => graph.OperationOf(node) switch
    {
        Operation.Multiply => Times(adjoint, a),
        Operation.Divide => graph.Negate(Times(Over(adjoint, b), node)),
        Operation.Power => If(node, Times(adjoint, Times(node, graph.Apply(Operation.Log, a))), Zero),
        Operation.Mod => graph.Negate(Times(adjoint, graph.Apply(Operation.Floor, Over(a, b)))),
        Operation.Atan2 => graph.Negate(Over(Times(adjoint, a), graph.Sum(Square(a), Square(b)))),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private int PowerSlope(int @base, int exponent)
    {
        if (graph.OperationOf(exponent) != Operation.Constant)
        {
            int lowered = graph.Apply(Operation.Power, @base, graph.Subtract(exponent, One));
            return If(exponent, Times(exponent, lowered), Zero);
        }

        double value = graph.ValueOf(exponent);
        return value == 0 ? Zero : Times(exponent, graph.Apply(Operation.Power, @base, graph.Constant(value - 1)));
    }

    private int Times(int a, int b) => a == One ? b : b == One ? a : graph.Multiply(a, b);

    private int Over(int a, int b) => graph.Apply(Operation.Divide, a, b);

    private int Square(int x) => graph.Multiply(x, x);
}
