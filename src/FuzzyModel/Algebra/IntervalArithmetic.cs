namespace FuzzyModel.Algebra;

/// <summary>
/// Ranges that hold every defined value of an expression. Ends are not rounded outward: rounding to nearest keeps
/// order, so the range holds what doubles compute, and an exact zero stays a provable sign.
/// </summary>
internal static class IntervalArithmetic
{
    private static readonly Interval Truth = new(0, 1);
    private static readonly Interval NotNegative = new(0, double.PositiveInfinity);
    private static readonly Interval Unit = new(-1, 1);

    /// <summary>The range of every node. A leaf beyond the end of its array may be anything.</summary>
    public static Interval[] Evaluate(
        ExpressionGraph graph, Interval[] variables, Interval[] quantities, Interval[] inputs)
    {
        var ranges = new Interval[graph.Count];
        var arguments = new Interval[4];
        for (int node = 0; node < ranges.Length; node++)
        {
            ReadOnlySpan<int> operands = graph.OperandsOf(node);
            arguments = arguments.Length < operands.Length ? new Interval[operands.Length] : arguments;
            for (int i = 0; i < operands.Length; i++)
            {
                arguments[i] = ranges[operands[i]];
            }

            ranges[node] = graph.OperationOf(node) switch
            {
                Operation.Constant => Checked(Interval.Point(graph.ValueOf(node))),
                Operation.Variable => Leaf(variables, graph.IndexOf(node)),
                Operation.Quantity => Leaf(quantities, graph.IndexOf(node)),
                Operation.Input => Leaf(inputs, graph.IndexOf(node)),
                Operation.Multiply when operands[0] == operands[1] => IntervalPowers.Whole(arguments[0], 2),
                var operation => Apply(operation, arguments.AsSpan(0, operands.Length)),
            };
        }

        return ranges;
    }

    /// <summary>The range of any operation but a leaf. Where none of it is defined, the result means nothing.</summary>
    public static Interval Apply(Operation operation, params ReadOnlySpan<Interval> operands) =>
        Checked(operation switch
        {
            Operation.Sum or Operation.Min or Operation.Max => Fold(operation, operands),
            Operation.Call => Interval.Everything,
            Operation.If when !operands[0].Contains(0) => operands[1],
            Operation.If when operands[0] == default => operands[2],
            Operation.If => Hull(operands[1], operands[2]),
            _ when operands.Length == 1 => Unary(operation, operands[0]),
            _ => Binary(operation, operands[0], operands[1]),
        });

    public static Interval Hull(Interval a, Interval b) => new(Math.Min(a.Low, b.Low), Math.Max(a.High, b.High));

    public static Interval Negate(Interval x) => new(-x.High, -x.Low);

    public static Interval Multiply(Interval a, Interval b) => Hull(
        Interval.Between(Times(a.Low, b.Low), Times(a.Low, b.High)),
        Interval.Between(Times(a.High, b.Low), Times(a.High, b.High)));

    public static Interval Divide(Interval a, Interval b) =>
        a == default ? a
        : b.Low < 0 && b.High > 0 ? Interval.Everything
        : b.Low < 0 ? Negate(Divide(a, Negate(b)))
        : new(
            a.Low >= 0 ? a.Low / b.High : a.Low / Math.Abs(b.Low),
            a.High <= 0 ? a.High / b.High : a.High / Math.Abs(b.Low));

    public static Interval Abs(Interval x) =>
        x.Low >= 0 ? x : x.High <= 0 ? Negate(x) : new(0, Math.Max(-x.Low, x.High));

    /// <summary>Whether the range holds <c>phase + k*period</c> for a whole k, erring toward yes.</summary>
    public static bool MeetsPhase(Interval x, double phase, double period)
    {
        double slack = 1e-12 * Math.Max(1, Abs(x).High);
        return !(x.Width < period)
            || Math.Floor((x.High + slack - phase) / period) >= Math.Ceiling((x.Low - slack - phase) / period);
    }

    private static Interval Leaf(Interval[] ranges, int index) =>
        index < ranges.Length ? ranges[index] : Interval.Everything;

    private static Interval Checked(Interval x) => new(
        double.IsNaN(x.Low) ? double.NegativeInfinity : x.Low,
        double.IsNaN(x.High) ? double.PositiveInfinity : x.High);

    // An infinite end is never reached, so zero times it is zero.
    private static double Times(double a, double b) => a == 0 || b == 0 ? 0 : a * b;

    private static Interval Fold(Operation operation, ReadOnlySpan<Interval> operands)
    {
        (double low, double high) = operands.IsEmpty ? default : operands[0];
        for (int i = 1; i < operands.Length; i++)
        {
            (low, high) = operation switch
            {
                Operation.Sum => (low + operands[i].Low, high + operands[i].High),
                Operation.Min => (Math.Min(low, operands[i].Low), Math.Min(high, operands[i].High)),
                _ => (Math.Max(low, operands[i].Low), Math.Max(high, operands[i].High)),
            };
        }

        return new(low, high);
    }

    private static Interval Unary(Operation operation, Interval x) => operation switch
    {
        Operation.Negate => Negate(x),
        Operation.Abs => Abs(x),
        Operation.Sqrt => Ends(operation, Within(x, NotNegative)),
        Operation.Log or Operation.Log10 => new(
            x.Low > 0 ? Interpreter.Apply(operation, x.Low) : double.NegativeInfinity,
            Interpreter.Apply(operation, x.High)),
        Operation.Asin or Operation.Acos => Ends(operation, Within(x, Unit)),
        Operation.Cosh => Ends(operation, Abs(x)),
        Operation.Sin => Wave(operation, x, crest: Math.PI / 2),
        Operation.Cos => Wave(operation, x, crest: 0),
        Operation.Tan when MeetsPhase(x, Math.PI / 2, Math.PI) => Interval.Everything,
        _ => Ends(operation, x),
    };

    private static Interval Binary(Operation operation, Interval a, Interval b) => operation switch
    {
        Operation.Multiply => Multiply(a, b),
        Operation.Divide => Divide(a, b),
        Operation.Power => IntervalPowers.Power(a, b),
        _ when a.Width == 0 && b.Width == 0 => Interval.Point(Interpreter.Apply(operation, a.Low, b.Low)),
        Operation.Mod => Hull(b, default),
        Operation.Atan2 => new(a.Low >= 0 ? 0 : -Math.PI, a.High < 0 ? 0 : Math.PI),
        Operation.Less => a.High < b.Low ? Interval.Point(1) : a.Low >= b.High ? default : Truth,
        Operation.LessOrEqual => a.High <= b.Low ? Interval.Point(1) : a.Low > b.High ? default : Truth,
        Operation.Equal => a.High < b.Low || b.High < a.Low ? default : Truth,
        _ => throw new ArgumentOutOfRangeException(nameof(operation)),
    };

    private static Interval Within(Interval x, Interval domain) => new(domain.Clamp(x.Low), domain.Clamp(x.High));

    private static Interval Ends(Operation monotone, Interval x) =>
        Interval.Between(Interpreter.Apply(monotone, x.Low), Interpreter.Apply(monotone, x.High));

    private static Interval Wave(Operation operation, Interval x, double crest)
    {
        Interval ends = Ends(operation, x);
        return new(
            MeetsPhase(x, crest + Math.PI, Math.Tau) ? -1 : ends.Low,
            MeetsPhase(x, crest, Math.Tau) ? 1 : ends.High);
    }
}
