using FuzzyModel.Tests;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Benchmarks.Peers;

/// <summary>One problem, and the rules that every solver runs under.</summary>
internal sealed record Contest(PublicProblem Problem, CrispModel Model)
{
    public const double SecondsAllowed = 1;

    private const double TargetShare = 1e-4;
    private const int MostSeeds = 21;
    private const double SecondsForAllSeeds = 1.2;

    public double Target => Problem.Optimum + (TargetShare * Problem.Magnitude);

    /// <summary>The median seconds over as many seeds as there is time for; infinite if most miss.</summary>
    public static double Median(Func<int, double> secondsWithSeed)
    {
        var seconds = new List<double>();
        while (seconds.Count < MostSeeds && seconds.Sum(run => Math.Min(run, SecondsAllowed)) < SecondsForAllSeeds)
        {
            seconds.Add(secondsWithSeed(seconds.Count + 1));
        }

        return seconds.Order().ElementAt((seconds.Count - 1) / 2);
    }
}
