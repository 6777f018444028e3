namespace FuzzyModel.Algebra;

/// <summary>What a node's range demands of its operands, given that the node must be defined.</summary>
internal sealed class BoundRules(ExpressionGraph graph)
{
    private const double Infinity = double.PositiveInfinity;

    // An inverse is rounded differently from the operation itself, so its ends move out by this share.
    private const double Rounding = 1e-14;

    private static readonly Interval NotNegative = new(0, Infinity);

    private readonly bool[] _isDemanded = new bool[graph.Count];
    private Interval[] _ranges = [];
    private Interval[] _laterTerms = [];

    /// <summary>Starts a pass that narrows these ranges of the nodes in place.</summary>
    public void Begin(Interval[] ranges)
    {
        _ranges = ranges;
        Array.Clear(_isDemanded);
    }

    public bool IsDemanded(int node) => _isDemanded[node];

    /// <summary>A demand that misses the node's range leaves its nearest end.</summary>
    public void Demand(int node, Interval demand)
    {
        Interval range = _ranges[node];
        _isDemanded[node] = true;
        _ranges[node] = new(
            demand.Low > range.Low && demand.Low < Infinity ? range.Clamp(demand.Low) : range.Low,
            demand.High < range.High && demand.High > -Infinity ? range.Clamp(demand.High) : range.High);
    }

    public void PassDown(int node)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        Interval result = _ranges[node];
        switch (graph.OperationOf(node))
        {
            case Operation.Sum:
                PassDownSum(operands, result);
                break;
            case Operation.Multiply when operands[0] == operands[1]:
                Demand(operands[0], Root(result, 2, _ranges[operands[0]]));
                break;
            case Operation.Multiply:
                Demand(operands[0], Factor(result, _ranges[operands[1]]));
                Demand(operands[1], Factor(result, _ranges[operands[0]]));
                break;
            case Operation.Divide:
                Demand(operands[0], Widen(IntervalArithmetic.Multiply(result, _ranges[operands[1]])));
                Demand(operands[1], Factor(_ranges[operands[0]], result));
                break;
            case Operation.Power:
                Demand(operands[0], Base(result, _ranges[operands[1]], _ranges[operands[0]]));
                Demand(operands[1], Exponent(result, _ranges[operands[0]]));
                break;
            case Operation.If:
                Demand(operands[0], Interval.Everything); // A branch may be undefined, so nothing is asked of it.
                break;
            case var operation:
                foreach (int operand in operands)
                {
                    Demand(operand, Inverse(operation, result, _ranges[operand]));
                }

                break;
        }
    }

    private static Interval Inverse(Operation operation, Interval result, Interval operand) => operation switch
    {
        Operation.Negate => IntervalArithmetic.Negate(result),
        Operation.Min => new(result.Low, Infinity),
        Operation.Max => new(-Infinity, result.High),
        Operation.Abs => WithMagnitude(result, operand),
        Operation.Sqrt => Widen(IntervalPowers.Whole(result, 2)),
        Operation.Cbrt => Widen(IntervalPowers.Whole(result, 3)),
        Operation.Exp => Loosen(IntervalArithmetic.Apply(Operation.Log, result)),
        Operation.Log => Widen(IntervalArithmetic.Apply(Operation.Exp, Widen(result))),
        Operation.Log10 => Widen(IntervalPowers.Power(Interval.Point(10), Widen(result))),
        Operation.Asin or Operation.Acos => new(-1, 1),
        Operation.Floor or Operation.Ceil or Operation.Round => new(result.Low - 1, result.High + 1),
        _ => Interval.Everything,
    };

    private static Interval Factor(Interval product, Interval other) => product.Contains(0) && other.Contains(0)
        ? Interval.Everything
        : Widen(IntervalArithmetic.Divide(product, other));

    private static Interval Base(Interval power, Interval exponent, Interval @base)
    {
        if (IntervalPowers.IsWholeNumber(exponent))
        {
            return exponent.Low > 0 ? Root(power, exponent.Low, @base) : Interval.Everything;
        }

        bool mayBeNegative = @base.Low < 0 && Math.Floor(exponent.High) >= exponent.Low;
        return mayBeNegative ? Interval.Everything
            : exponent.Contains(0) ? NotNegative
            : Widen(IntervalPowers.Power(Widen(power), Widen(IntervalArithmetic.Divide(Interval.Point(1), exponent))));
    }

    private static Interval Exponent(Interval power, Interval @base) => @base.Low > 0
        ? Factor(Inverse(Operation.Exp, power, @base), Widen(IntervalArithmetic.Apply(Operation.Log, @base)))
        : Interval.Everything;

    private static Interval Root(Interval power, double degree, Interval @base)
    {
        Interval root = Widen(new(SignedRoot(power.Low, degree), SignedRoot(power.High, degree)));
        return degree % 2 == 0 ? WithMagnitude(root, @base) : root;
    }

    private static double SignedRoot(double x, double degree) => Math.CopySign(Math.Pow(Math.Abs(x), 1 / degree), x);

    private static Interval WithMagnitude(Interval magnitude, Interval operand) => new(
        operand.Low > -magnitude.Low ? magnitude.Low : -magnitude.High,
        operand.High < magnitude.Low ? -magnitude.Low : magnitude.High);

    private static Interval Widen(Interval x) =>
        new(x.Low - (Rounding * Math.Abs(x.Low)), x.High + (Rounding * Math.Abs(x.High)));

    // For a logarithm, whose error near zero is absolute.
    private static Interval Loosen(Interval x) => Widen(new(x.Low - Rounding, x.High + Rounding));

    // The other terms are summed from both sides: taking one term back out of the total would cancel digits.
    private void PassDownSum(ReadOnlySpan<int> terms, Interval total)
    {
        _laterTerms = _laterTerms.Length < terms.Length ? new Interval[terms.Length] : _laterTerms;
        Interval later = default;
        Interval size = default;
        for (int i = terms.Length - 1; i >= 0; i--)
        {
            Interval term = _ranges[terms[i]];
            _laterTerms[i] = later;
            later = new(later.Low + term.Low, later.High + term.High);
            size = new(size.Low + FiniteSize(term.Low), size.High + FiniteSize(term.High));
        }

        Interval earlier = default;
        for (int i = 0; i < terms.Length; i++)
        {
            Interval term = _ranges[terms[i]];
            double low = total.Low - (earlier.High + _laterTerms[i].High);
            double high = total.High - (earlier.Low + _laterTerms[i].Low);
            Demand(terms[i], new(low - Error(low, size.High), high + Error(high, size.Low)));
            earlier = new(earlier.Low + term.Low, earlier.High + term.High);
        }
    }

    private static double FiniteSize(double end) => double.IsFinite(end) ? Math.Abs(end) : 0;

    // An exact zero is kept, because it proves a sign.
    private static double Error(double end, double size) => end == 0 ? 0 : Rounding * (Math.Abs(end) + size);
}
