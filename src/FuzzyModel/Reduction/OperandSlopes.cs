using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>The range of a node's slope by one of its operands, given the ranges of all nodes.</summary>
internal sealed class OperandSlopes(ExpressionGraph graph, Interval[] ranges)
{
    private static readonly Interval Flat = Interval.Point(0);
    private static readonly Interval One = Interval.Point(1);
    private static readonly Interval UpToOne = new(0, 1);
    private static readonly Interval Rising = new(0, double.PositiveInfinity);

    // Where only a variable can bring an operand to zero, the plan avoids the pole and an end of the cut is still best.
    private readonly Lazy<bool[]> _vanishes = new(() => FindVanishing(graph, ranges));

    /// <summary>Whether the node's value can jump as this operand moves.</summary>
    public bool Jumps(int node, int position) => graph.OperationOf(node) switch
    {
        Operation.Floor or Operation.Ceil or Operation.Round or Operation.Mod or Operation.Atan2 => true,
        Operation.Less or Operation.LessOrEqual or Operation.Equal or Operation.Call => true,
        Operation.If => position == 0,
        _ => false,
    };

    /// <summary>Whether moving this operand can leave the node undefined, so that no end of a cut is safe.</summary>
    public bool RisksDomain(int node, int position)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        Interval x = ranges[operands[position]];
        return graph.OperationOf(node) switch
        {
            _ when HasPoleAtZero(node, position) && _vanishes.Value[operands[position]] => true,
            Operation.Sqrt or Operation.Log or Operation.Log10 => x.Low < 0,
            Operation.Asin or Operation.Acos => x.Low < -1 || x.High > 1,
            Operation.Tan => IntervalArithmetic.MeetsPhase(x, Math.PI / 2, Math.PI),
            Operation.Divide or Operation.Mod => position == 1 && Straddles(x),
            Operation.Power => PowerRisksDomain(ranges[operands[0]], ranges[operands[1]], byBase: position == 0),
            _ => false,
        };
    }

    public Interval Of(int node, int position)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        Interval x = ranges[operands[position]], value = ranges[node];
        return graph.OperationOf(node) switch
        {
            Operation.Sum => One,
            Operation.Negate => Interval.Point(-1),
            Operation.Multiply => ranges[operands[1 - position]],
            Operation.Divide when position == 0 => Over(One, ranges[operands[1]]),
            Operation.Divide => Over(IntervalArithmetic.Negate(ranges[operands[0]]), Square(x)),
            Operation.Power when position == 0 => PowerByBase(x, ranges[operands[1]]),
            Operation.Power => IntervalArithmetic.Multiply(value, Apply(Operation.Log, ranges[operands[0]])),
            Operation.Min => x.Low > value.High ? Flat : UpToOne,
            Operation.Max => x.High < value.Low ? Flat : UpToOne,
            Operation.If => Branch(ranges[operands[0]], position),
            _ when value.Width == 0 && Jumps(node, position) => Flat,
            Operation.Less or Operation.LessOrEqual => position == 0 ? IntervalArithmetic.Negate(Rising) : Rising,
            Operation.Equal or Operation.Mod or Operation.Atan2 or Operation.Call => Interval.Everything,
            var function => OfFunction(function, x, value),
        };
    }

    private bool HasPoleAtZero(int node, int position) => graph.OperationOf(node) switch
    {
        Operation.Log or Operation.Log10 => true,
        Operation.Divide => position == 1,
        Operation.Power => position == 0 && ranges[graph.OperandsOf(node)[1]].Low < 0,
        _ => false,
    };

    /// <summary>For each node, whether quantities can make it zero whatever the variables are.</summary>
    private static bool[] FindVanishing(ExpressionGraph graph, Interval[] ranges)
    {
        (bool[] varies, bool[] vanishes) = (new bool[ranges.Length], new bool[ranges.Length]);
        for (int node = 0; node < ranges.Length; node++)
        {
            Operation operation = graph.OperationOf(node);
            varies[node] = operation == Operation.Variable;
            foreach (int operand in graph.OperandsOf(node))
            {
                varies[node] |= varies[operand];
                vanishes[node] |= vanishes[operand] && operation is Operation.Multiply or Operation.Negate;
            }

            vanishes[node] |= !varies[node] && ranges[node] is { Low: <= 0, High: >= 0 };
        }

        return vanishes;
    }

    private static Interval OfFunction(Operation function, Interval x, Interval value) => function switch
    {
        Operation.Abs => new(x.Low >= 0 ? 1 : -1, x.High <= 0 && x.Low < 0 ? -1 : 1),
        Operation.Exp => value,
        Operation.Log => Over(One, x),
        Operation.Sqrt => Over(Interval.Point(0.5), value),
        Operation.Sin => Apply(Operation.Cos, x),
        Operation.Cos => IntervalArithmetic.Negate(Apply(Operation.Sin, x)),
        Operation.Cosh => Apply(Operation.Sinh, x),
        Operation.Atan or Operation.Tanh => UpToOne,
        Operation.Acos => IntervalArithmetic.Negate(Rising),
        Operation.Log10 or Operation.Cbrt or Operation.Tan or Operation.Asin or Operation.Sinh => Rising,
        Operation.Floor or Operation.Ceil or Operation.Round => Rising,
        _ => Interval.Everything,
    };

    private static Interval Branch(Interval condition, int position) =>
        condition.Width > 0 ? (position == 0 ? Interval.Everything : UpToOne)
        : position == (condition.Low != 0 ? 1 : 2) ? One
        : Flat;

    private static Interval PowerByBase(Interval @base, Interval exponent) => IntervalArithmetic.Multiply(
        exponent, Apply(Operation.Power, @base, new Interval(exponent.Low - 1, exponent.High - 1)));

    private static bool PowerRisksDomain(Interval @base, Interval exponent, bool byBase) =>
        IntervalPowers.IsWholeNumber(exponent) ? byBase && exponent.Low < 0 && Straddles(@base)
        : @base.Low < 0 || (!byBase && @base.Low == 0 && exponent.Low <= 0);

    private static bool Straddles(Interval x) => x.Low < 0 && x.High > 0;

    private static Interval Square(Interval x) => IntervalPowers.Whole(x, 2);

    private static Interval Over(Interval a, Interval b) => Apply(Operation.Divide, a, b);

    private static Interval Apply(Operation operation, params ReadOnlySpan<Interval> operands) =>
        IntervalArithmetic.Apply(operation, operands);
}
