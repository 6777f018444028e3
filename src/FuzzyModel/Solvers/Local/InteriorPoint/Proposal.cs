namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>What a Newton step promises.</summary>
/// <param name="GapLength">The share of the step that keeps the gaps positive.</param>
/// <param name="PriceLength">The same for the prices.</param>
/// <param name="Slope">The barrier objective's slope along the step.</param>
/// <param name="Change">How far the step says the barrier objective is from its optimum.</param>
internal readonly record struct Proposal(double GapLength, double PriceLength, double Slope, double Change)
{
    // The barrier may fall when a step promises less than this many weights a pair, and this share of it can be taken.
    private const double CentredChange = 2;
    private const double CentredLength = 0.6;

    public static Proposal Of(double[] step, SmoothInstance problem, Barrier barrier, Scaling scaling)
    {
        (double gapLength, double priceLength) = barrier.Follow(step);
        (double slope, double repairs) = (0, 0);
        for (int entry = problem.Pattern.Starts[^2]; entry < problem.Slopes.Length; entry++)
        {
            slope += problem.Slopes[entry] * step[problem.Pattern.Columns[entry]];
        }

        foreach (ref Pair pair in barrier.Pairs)
        {
            slope -= barrier.Weight * pair.GapStep / pair.Gap;
            repairs += pair.IsSlack ? Repair(pair.Unknown - problem.VariableCount, pair.Gap) : 0;
        }

        for (int row = 0; row < problem.RowCount; row++)
        {
            repairs += problem.IsEquality[row] ? Repair(row, 0) : 0;
        }

        return new(gapLength, priceLength, slope, repairs + Math.Abs(slope));

        // What it costs the objective to make a row hold.
        double Repair(int row, double slack) => Math.Abs(problem.Multipliers[row] + step[problem.VariableCount + row])
            * scaling.BeyondTolerance(row, Math.Abs(problem.Current.Residuals[row] + slack));
    }

    public bool IsCentredOn(Barrier barrier) =>
        Change <= CentredChange * barrier.Weight * barrier.Pairs.Length
        && Math.Min(GapLength, PriceLength) >= CentredLength;
}
