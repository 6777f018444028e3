namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>
/// The gaps that must stay positive, each with its price: one for each finite bound of a free variable, and the slack
/// of each inequality. The method steers every gap times its price toward <see cref="Weight"/>.
/// </summary>
internal sealed class Barrier(SmoothInstance problem)
{
    // A price stays within this factor of the one that its gap implies.
    private const double PriceSpread = 1e10;

    // A step may use up this share of a gap or a price.
    private const double LongestShare = 0.995;

    private readonly Pair[] _pairs = new Pair[(2 * problem.VariableCount) + problem.RowCount];
    private int _count;

    public double Weight { get; set; }

    public Span<Pair> Pairs => _pairs.AsSpan(0, _count);

    /// <summary>Centres the pairs at the current point, which lies strictly inside its bounds.</summary>
    public void Begin(double weight, Scaling scaling, double leastSlackShare)
    {
        (Weight, _count) = (weight, 0);
        double[] point = problem.Current.Point;
        for (int variable = 0; variable < problem.VariableCount; variable++)
        {
            if (!problem.IsFixed(variable))
            {
                Add(variable, 1, point[variable] - problem.Lower[variable]);
                Add(variable, -1, problem.Upper[variable] - point[variable]);
            }
        }

        for (int row = 0; row < problem.RowCount; row++)
        {
            if (!problem.IsEquality[row])
            {
                double slack = Math.Max(Math.Abs(problem.Current.Residuals[row]), leastSlackShare * scaling.Rows[row]);
                Add(problem.VariableCount + row, 0, slack);
            }
        }
    }

    /// <summary>Derives the pairs' steps, and returns the share of each that keeps them positive.</summary>
    public (double Gaps, double Prices) Follow(double[] step)
    {
        (double gaps, double prices) = (1, 1);
        foreach (ref Pair pair in Pairs)
        {
            if (pair.IsSlack)
            {
                pair.PriceStep = step[pair.Unknown];
                pair.GapStep = ((Weight - (pair.Gap * pair.PriceStep)) / pair.Price) - pair.Gap;
            }
            else
            {
                pair.GapStep = pair.Sign * step[pair.Unknown];
                pair.PriceStep = ((Weight - (pair.Price * pair.GapStep)) / pair.Gap) - pair.Price;
            }

            gaps = Limited(gaps, LongestShare * pair.Gap, pair.GapStep);
            prices = Limited(prices, LongestShare * pair.Price, pair.PriceStep);
        }

        return (gaps, prices);
    }

    /// <summary>Takes the trial gaps and this share of the prices' steps.</summary>
    public void Accept(double priceLength)
    {
        foreach (ref Pair pair in Pairs)
        {
            pair.Gap = pair.TrialGap;
            double central = Weight / pair.Gap;
            pair.Price = double.ClampNative(
                pair.Price + (priceLength * pair.PriceStep), central / PriceSpread, central * PriceSpread);
            Publish(pair);
        }
    }

    private static double Limited(double length, double room, double step) =>
        -step * length > room ? room / -step : length;

    private void Add(int unknown, int sign, double gap)
    {
        if (double.IsFinite(gap))
        {
            _pairs[_count] = new Pair { Unknown = unknown, Sign = sign, Gap = gap, Price = Weight / gap };
            Publish(_pairs[_count++]);
        }
    }

    private void Publish(in Pair pair)
    {
        if (pair.IsSlack)
        {
            problem.Multipliers[pair.Unknown - problem.VariableCount] = pair.Price;
        }
    }
}

internal struct Pair
{
    /// <summary>The variable, or the row counted after the variables.</summary>
    public int Unknown;

    /// <summary>1 for a lower bound, -1 for an upper bound, 0 for a slack.</summary>
    public int Sign;
    public double Gap;
    public double Price;
    public double GapStep;
    public double PriceStep;
    public double TrialGap;

    public readonly bool IsSlack => Sign == 0;
}
