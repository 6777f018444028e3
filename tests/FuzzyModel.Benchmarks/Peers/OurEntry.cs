using System.Diagnostics;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;
using FuzzyModel.Tests;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Benchmarks.Peers;

/// <summary>Our annealer on one problem, on one thread like the peers.</summary>
internal sealed class OurEntry
{
    private readonly IPreparedProblem _prepared;

    public OurEntry(PublicProblem problem)
    {
        string source = problem.Source;
        long start = Stopwatch.GetTimestamp();
        Contest = new Contest(problem, CrispModel.Parse(source));
        _prepared = new Annealer().Prepare(Contest.Model.Problem, new Budget());

        // Some code is emitted only when a solve first needs it, and shows as the excess of a first solve.
        SecondsToTarget(seed: 0);
        double withFirstSolve = Stopwatch.GetElapsedTime(start).TotalSeconds;
        CompileSeconds = Math.Max(withFirstSolve - Timing.Seconds(() => SecondsToTarget(seed: 0)), 0);
    }

    public Contest Contest { get; }

    public double CompileSeconds { get; }

    /// <summary>The largest magnitude in the last point that reached the target.</summary>
    public double Extent { get; private set; }

    public double SecondsToTarget(int seed)
    {
        TimeSpan allowed = TimeSpan.FromSeconds(Contest.SecondsAllowed);
        (double target, double reached) = (Contest.Target, double.PositiveInfinity);
        var budget = new Budget(allowed);
        SolverResult result = _prepared.Solve(new SolverRequest(Contest.Model.Data, budget)
        {
            Seed = seed,
            TimeToSpend = allowed,
            Target = target,
            Progress = best => reached = best <= target ? Math.Min(reached, budget.Elapsed.TotalSeconds) : reached,
        });
        reached = Math.Min(reached, budget.Elapsed.TotalSeconds);
        if (reached > Contest.SecondsAllowed
            || result.Point is null
            || !(Contest.Model.ObjectiveIfFeasible(result.Point) <= target))
        {
            return double.PositiveInfinity;
        }

        Extent = result.Point.Max(Math.Abs);
        return reached;
    }
}
