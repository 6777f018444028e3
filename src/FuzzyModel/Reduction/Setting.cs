namespace FuzzyModel.Reduction;

/// <summary>
/// The numbers that change from one solve of a <see cref="Draft"/> to the next. A cost is an objective turned so
/// that lower is better.
/// </summary>
/// <param name="Measure">How estimates are read.</param>
/// <param name="Level">The level that the quantities keep.</param>
/// <param name="GoalLevels">The level that each goal must reach.</param>
internal sealed record Setting(Measure Measure, double Level, double[] GoalLevels)
{
    public Outlook Outlook => Outlook.For(Measure, Level);

    /// <summary>The most that each objective may cost; infinite, or none at all, for no limit.</summary>
    public double[] CostLimits { get; init; } = [];

    /// <summary>What each cost counts for when several are optimised together.</summary>
    public double[] CostWeights { get; init; } = [];

    /// <summary>For each objective with a linear membership, its cost at membership 1 (low) and at 0 (high).</summary>
    public Interval?[] CostScales { get; init; } = [];

    /// <summary>For each row, how much it tightens per unit of its margin.</summary>
    public double[] Slopes { get; init; } = [];

    /// <summary>For each row with a margin of its own, the least that margin may be.</summary>
    public double[] LeastMargins { get; init; } = [];

    /// <summary>The same with every level and limit looser by a small amount.</summary>
    public Setting EasedBy(double amount) => amount == 0 ? this : this with
    {
        Level = Math.Max(Level - amount, 0),
        GoalLevels = Array.ConvertAll(GoalLevels, level => Math.Max(level - amount, 0)),
        CostLimits = Array.ConvertAll(CostLimits, limit => limit + (amount * Math.Max(1, Math.Abs(limit)))),
    };
}
