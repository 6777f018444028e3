namespace FuzzyModel;

/// <summary>How a solve stands at one moment.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(string stage, TimeSpan elapsed, long evaluations, double? objective)
    {
        Stage = stage;
        Elapsed = elapsed;
        Evaluations = evaluations;
        Objective = objective;
    }

    /// <summary>What is being done, in words for people. The wording may change.</summary>
    public string Stage { get; }

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The points evaluated so far.</summary>
    public long Evaluations { get; }

    /// <summary>The best value so far, if this stage optimises an objective and has a feasible point.</summary>
    public double? Objective { get; }
}
