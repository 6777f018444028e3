using FuzzyModel.Algebra;
using FuzzyModel.Fuzzy;

namespace FuzzyModel.Binding;

/// <summary>
/// A constant plus multiples of fuzzy numbers. Its cuts are the sums of theirs, so it is a fuzzy number too.
/// </summary>
internal sealed class FuzzySum(double constant, (FuzzyNumber Number, double Factor)[] terms, WorkMeter meter)
{
    private const int StepsPerIntegral = 10_000;
    private const int CornersPerStep = 8;

    /// <summary>Null if the value is not linear in its fuzzy numbers.</summary>
    public static FuzzySum? Of(Value value, Expansion expansion) => value.Kind == ValueKind.Fuzzy
        ? new FuzzySum(0, [(expansion.Quantities.NumberOf(value), 1)], expansion.Meter)
        : Collect(value.Id, expansion);

    public Interval Cut(double level)
    {
        (double low, double high) = (constant, constant);
        foreach ((FuzzyNumber number, double factor) in terms)
        {
            meter.Step(StepsForCorners(number));
            Interval cut = number.CutAt(level);
            (low, high) = (low + (factor * cut.End(high: factor < 0)), high + (factor * cut.End(high: factor >= 0)));
        }

        return new Interval(low, high);
    }

    public double Expected() => constant + terms.Sum(term => term.Factor * Metered(term.Number).Expected);

    public double Centroid()
    {
        if (terms is [var only])
        {
            return constant + (only.Factor * Metered(only.Number).Centroid);
        }

        meter.Step((long)StepsPerIntegral * terms.Length);
        double area = OverCuts(cut => cut.Width);
        return area > 0 ? OverCuts(cut => cut.Width * cut.Middle) / area : Cut(1).Middle;
    }

    private static int StepsForCorners(FuzzyNumber number) =>
        number is PointsShape points ? points.CornerCount / CornersPerStep : 0;

    private static FuzzySum? Collect(int root, Expansion expansion)
    {
        ExpressionGraph graph = expansion.Graph;
        (double constant, Dictionary<int, double> factors, Stack<(int, double)> pending) = (0, [], new([(root, 1.0)]));
        while (pending.TryPop(out (int Node, double Factor) part))
        {
            expansion.Meter.Step(1);
            if (graph.OperationOf(part.Node) == Operation.Constant)
            {
                constant += part.Factor * graph.ValueOf(part.Node);
            }
            else if (graph.OperationOf(part.Node) == Operation.Quantity)
            {
                factors[graph.IndexOf(part.Node)] = factors.GetValueOrDefault(graph.IndexOf(part.Node)) + part.Factor;
            }
            else if (!PushLinearOperands(graph, part.Node, part.Factor, pending))
            {
                return null;
            }
        }

        var terms = factors.Select(pair => (expansion.Quantities.Used[pair.Key].Number, pair.Value));
        return new FuzzySum(constant, [.. terms], expansion.Meter);
    }

    private static bool PushLinearOperands(ExpressionGraph graph, int node, double factor, Stack<(int, double)> pending)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        switch (graph.OperationOf(node))
        {
            case Operation.Sum:
                foreach (int operand in operands)
                {
                    pending.Push((operand, factor));
                }

                return true;
            case Operation.Negate:
                pending.Push((operands[0], -factor));
                return true;
            case Operation.Multiply when graph.OperationOf(operands[0]) == Operation.Constant:
                pending.Push((operands[1], factor * graph.ValueOf(operands[0])));
                return true;
            case Operation.Multiply when graph.OperationOf(operands[1]) == Operation.Constant:
                pending.Push((operands[0], factor * graph.ValueOf(operands[1])));
                return true;
            case Operation.Divide when graph.OperationOf(operands[1]) == Operation.Constant:
                pending.Push((operands[0], factor / graph.ValueOf(operands[1])));
                return true;
            default:
                return false;
        }
    }

    // With the level as 1 - s^2, the steep cuts at the top of a bell integrate as well as any others.
    private double OverCuts(Func<Interval, double> measure) =>
        Quadrature.Integrate(s => 2 * s * measure(Cut(1 - (s * s))), 0, 1);

    private FuzzyNumber Metered(FuzzyNumber number)
    {
        meter.Step(number is CurvedToleranceShape ? StepsPerIntegral : 1 + StepsForCorners(number));
        return number;
    }
}
