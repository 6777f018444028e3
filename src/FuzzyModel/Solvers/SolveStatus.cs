namespace FuzzyModel;

/// <summary>What kind of answer a solve gave.</summary>
public enum SolveStatus
{
    /// <summary>The search found no feasible point, or the objective kept running away.</summary>
    NotFound,

    /// <summary>Proven best. Annealing never claims it.</summary>
    Optimal,

    /// <summary>The best that the search found; every constraint holds.</summary>
    Feasible,

    /// <summary>Proven to have no solution.</summary>
    Infeasible,

    /// <summary>Proven to have no limit to its objective.</summary>
    Unbounded,

    /// <summary>Bad input: see the diagnostics.</summary>
    Error,
}
