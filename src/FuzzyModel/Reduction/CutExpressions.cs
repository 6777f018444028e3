using FuzzyModel.Algebra;
using FuzzyModel.Fuzzy;

namespace FuzzyModel.Reduction;

/// <summary>The end of a cut as an expression of its level, for problems in which the level is a variable.</summary>
internal sealed class CutExpressions(ExpressionGraph graph)
{
    // Keeps the root of a bell's end, and a step in a polyline, from having an infinite slope.
    private const double Rounding = 1e-12;

    public int End(FuzzyNumber number, bool high, int level) => number switch
    {
        _ when number.Support.End(high) == number.Core.End(high) => graph.Constant(number.Core.End(high)),
        GaussShape bell => Line(bell.Core.Low, high ? bell.Deviation : -bell.Deviation, BellRadius(level)),
        PointsShape polyline => Polyline(polyline.Side(high), level),
        ExponentialShape curve =>
            Line(curve.Limit, curve.Wanted - curve.Limit, ExponentialShare(curve.Steepness, level)),
        HyperbolicShape curve => Line(curve.Limit, curve.Wanted - curve.Limit, HyperbolicShare(level)),
        _ => Line(number.Support.End(high), number.Core.End(high) - number.Support.End(high), level),
    };

    private int Line(double intercept, double slope, int x) =>
        graph.Sum(graph.Constant(intercept), graph.Multiply(graph.Constant(slope), x));

    private int Log(int x) => graph.Apply(Operation.Log, x);

    private int AtLeast(double least, int x) => graph.Apply(Operation.Max, graph.Constant(least), x);

    private int BellRadius(int level)
    {
        int square = Line(Rounding, -2, Log(AtLeast(GaussShape.LeastMembership, level)));
        return Line(-Math.Sqrt(Rounding), 1, graph.Apply(Operation.Sqrt, square));
    }

    private int ExponentialShare(double steepness, int level)
    {
        double rate = Math.Abs(steepness), tail = Math.Max(Math.Exp(-rate), Rounding);
        return steepness > 0
            ? Line(0, -1 / rate, Log(Line(1, tail - 1, level)))
            : Line(1, 1 / rate, Log(Line(tail, 1 - tail, level)));
    }

    private int HyperbolicShare(int level)
    {
        double reach = HyperbolicShape.Reach;
        int odds = graph.Apply(Operation.Divide, Line(1 - reach, 2 * reach, level), Line(1 + reach, -2 * reach, level));
        return Line(0.5, 0.5 / HyperbolicShape.Steepness, Log(odds));
    }

    private int Polyline(IReadOnlyList<(double Value, double Membership)> flank, int level)
    {
        List<int> terms = [graph.Constant(flank[0].Value)];
        foreach (var (outer, inner) in flank.Zip(flank.Skip(1)))
        {
            double rise = Math.Max(inner.Membership - outer.Membership, Rounding);
            int share = AtLeast(0, Line(-outer.Membership / rise, 1 / rise, level));
            terms.Add(Line(0, inner.Value - outer.Value, graph.Apply(Operation.Min, graph.Constant(1), share)));
        }

        return graph.Sum([.. terms]);
    }
}
