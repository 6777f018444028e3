using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>Tells an objective that improves without limit from one whose optimum is merely far away.</summary>
internal static class Runaway
{
    private const double Far = 1e6;
    private const double Astronomical = 1e100;
    private const double Stretch = 1e4;
    private const int Stretches = 8;

    // Gains that shrink faster than this add up to a limit, as those of 1/x do; those of log(x) do not shrink.
    private const double SlowestDecay = 0.7;

    public static bool IsShownBy(Candidate? best, Region region, Judge judge) =>
        best is { IsFeasible: true }
        && double.IsNegativeInfinity(region.Floor)
        && (best.RanAway || best.Objective < -Astronomical || KeepsImprovingOutward(best, region.Bounds, judge));

    private static bool KeepsImprovingOutward(Candidate best, Box bounds, Judge judge)
    {
        int[] far = Array.FindAll(
            bounds.Movable,
            i => Math.Abs(best.Point[i]) > Far && double.IsInfinity(bounds.Ranges[i].End(high: best.Point[i] > 0)));
        double lastGain = 0;
        for (int stretch = 0; stretch < Stretches && far.Length > 0; stretch++)
        {
            double[] point = [.. best.Point];
            Array.ForEach(far, i => point[i] *= Stretch);
            Candidate farther = judge.Assess(point);
            if (!farther.IsFeasible || best.Objective - farther.Objective <= SlowestDecay * lastGain)
            {
                return false;
            }

            (lastGain, best) = (best.Objective - farther.Objective, farther);
        }

        return far.Length > 0;
    }
}
