namespace FuzzyModel.Solvers.Annealing;

/// <summary>The part of a box that points are drawn from. It never limits where they go from there.</summary>
/// <param name="Radius">How far to go from a range's point nearest to zero, in units of that point or of 1.</param>
/// <param name="UsesFiniteRanges">The radius is only for the ranges that are open-ended.</param>
internal readonly record struct Reach(double Radius, bool UsesFiniteRanges)
{
    private const double GrowthPerRound = 10;
    private const int MostRoundsOfGrowth = 12;

    // The others stay nearer to zero, because a wide range is often only a way of saying that there is no bound.
    private const double ChanceOfWholeRanges = 0.7;

    /// <summary>Each round may reach farther than the last, but keeps trying the smaller scales too.</summary>
    public static Reach Draw(RandomStream random, int round) => new(
        random.Magnitude(1, Math.Pow(GrowthPerRound, 1 + Math.Min(round, MostRoundsOfGrowth))),
        random.Chance(ChanceOfWholeRanges));
}
