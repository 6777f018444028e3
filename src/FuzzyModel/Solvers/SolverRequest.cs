using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers;

/// <summary>One solve. Unless time or cancellation stops it, its result does not depend on the threads.</summary>
internal sealed record SolverRequest(ProblemData Data, Budget Budget)
{
    /// <summary>
    /// Points to start from, which may be infeasible or out of bounds; NaN leaves a variable to the solver. The
    /// result is never worse than a start that is feasible.
    /// </summary>
    public IReadOnlyList<double[]> Starts { get; init; } = [];

    public Effort Effort { get; init; } = Effort.Full;

    public long Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>False for annealing alone, with no local finish.</summary>
    public bool Polish { get; init; } = true;

    /// <summary>A search that would stop while still unsure of its answer may go on for this long in all.</summary>
    public TimeSpan TimeToSpend { get; init; }

    /// <summary>A search may stop as soon as it has a feasible point with an objective this low.</summary>
    public double Target { get; init; } = double.NegativeInfinity;

    /// <summary>
    /// Told the best feasible objective so far, if any, after each round; never from two threads at once.
    /// </summary>
    public Action<double?>? Progress { get; init; }
}

/// <summary>How hard a search should try. An exact solver ignores it.</summary>
internal enum Effort
{
    /// <summary>Nothing is known of where the optimum lies.</summary>
    Full,

    /// <summary>The starts solve a nearby problem: finish from them, and look briefly for a better basin.</summary>
    Warm,

    /// <summary>Only finish from the starts.</summary>
    Local,
}
