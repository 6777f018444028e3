namespace FuzzyModel.Algebra;

/// <summary>
/// The plain meaning of a graph, which every answer is checked against. It rewrites nothing. An undefined value,
/// a pole included, is NaN and spreads to all that uses it; overflow gives infinity, as doubles do.
/// </summary>
internal sealed class Interpreter(ExpressionGraph graph)
{
    private readonly double[] _values = new double[graph.Count];
    private double[] _arguments = new double[4];

    public double[] Variables { get; init; } = [];

    public double[] Quantities { get; init; } = [];

    public double[] Inputs { get; init; } = [];

    /// <summary>A node's value when it was last evaluated.</summary>
    public double this[int node] => _values[node];

    /// <summary>The value of any operation but a leaf or a call.</summary>
    public static double Apply(Operation operation, params ReadOnlySpan<double> operands) => operation switch
    {
        Operation.Sum or Operation.Min or Operation.Max => Fold(operation, operands),
        Operation.If => double.IsNaN(operands[0]) ? double.NaN : operands[0] != 0 ? operands[1] : operands[2],
        _ when operands.Length == 1 => Unary(operation, operands[0]),
        _ => Binary(operation, operands[0], operands[1]),
    };

    public Interpreter EvaluateAll()
    {
        for (int node = 0; node < _values.Length; node++)
        {
            _values[node] = ValueOf(node);
        }

        return this;
    }

    /// <summary>Evaluates these nodes again, in this order; other operands keep their last values.</summary>
    public void Evaluate(ReadOnlySpan<int> nodes)
    {
        foreach (int node in nodes)
        {
            _values[node] = ValueOf(node);
        }
    }

    private static double Fold(Operation operation, ReadOnlySpan<double> operands)
    {
        double result = operands.IsEmpty ? 0 : operands[0];
        for (int i = 1; i < operands.Length; i++)
        {
            result = operation switch
            {
                Operation.Sum => result + operands[i],
                Operation.Min => Math.Min(result, operands[i]),
                _ => Math.Max(result, operands[i]),
            };
        }

        return result;
    }

    private static double Unary(Operation operation, double x) => operation switch
    {
        Operation.Negate => -x,
        Operation.Sqrt => Math.Sqrt(x),
        Operation.Cbrt => Math.Cbrt(x),
        Operation.Exp => Math.Exp(x),
        Operation.Log => x > 0 ? Math.Log(x) : double.NaN,
        Operation.Log10 => x > 0 ? Math.Log10(x) : double.NaN,
        Operation.Sin => Math.Sin(x),
        Operation.Cos => Math.Cos(x),
        Operation.Tan => Math.Tan(x),
        Operation.Asin => Math.Asin(x),
        Operation.Acos => Math.Acos(x),
        Operation.Atan => Math.Atan(x),
        Operation.Sinh => Math.Sinh(x),
        Operation.Cosh => Math.Cosh(x),
        Operation.Tanh => Math.Tanh(x),
        Operation.Abs => Math.Abs(x),
        Operation.Floor => Math.Floor(x),
        Operation.Ceil => Math.Ceiling(x),
        Operation.Round => Math.Round(x, MidpointRounding.AwayFromZero),
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    private static double Binary(Operation operation, double a, double b) => operation switch
    {
        _ when double.IsNaN(a) || double.IsNaN(b) => double.NaN,
        Operation.Multiply => a * b,
        Operation.Divide => b == 0 ? double.NaN : a / b,
        Operation.Power => a == 0 && b < 0 ? double.NaN : Math.Pow(a, b),
        Operation.Mod => FlooredRemainder(a, b),
        Operation.Atan2 => Math.Atan2(a + 0.0, b + 0.0), // Adding zero keeps the sign of a zero from picking a side.
        Operation.Less => a < b ? 1 : 0,
        Operation.LessOrEqual => a <= b ? 1 : 0,
        Operation.Equal => a == b ? 1 : 0,
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    // The result has the divisor's sign, so mod(t - 1, n) wraps round as an index should.
    private static double FlooredRemainder(double a, double b)
    {
        double remainder = a % b;
        return remainder != 0 && remainder < 0 != b < 0 ? remainder + b : remainder;
    }

    private double ValueOf(int node) => graph.OperationOf(node) switch
    {
        Operation.Constant => graph.ValueOf(node),
        Operation.Variable => Leaf(Variables, node),
        Operation.Quantity => Leaf(Quantities, node),
        Operation.Input => Leaf(Inputs, node),
        Operation.Call => graph.FunctionOf(node).Invoke(ArgumentsOf(node)),
        var operation => Apply(operation, ArgumentsOf(node)),
    };

    // A graph may hold leaves that the expressions of interest never reach, and that have no value.
    private double Leaf(double[] values, int node) =>
        graph.IndexOf(node) < values.Length ? values[graph.IndexOf(node)] : double.NaN;

    private ReadOnlySpan<double> ArgumentsOf(int node)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        if (_arguments.Length < operands.Length)
        {
            _arguments = new double[operands.Length];
        }

        for (int i = 0; i < operands.Length; i++)
        {
            _arguments[i] = _values[operands[i]];
        }

        return _arguments.AsSpan(0, operands.Length);
    }
}
