namespace FuzzyModel.Solvers.Annealing.Trials;

internal enum TrialKind
{
    /// <summary>A descent from a given or a random point.</summary>
    Descend,

    /// <summary>A series of descents from disturbed copies of the best point.</summary>
    Hop,

    /// <summary>A run of annealing, and a descent from its result.</summary>
    Anneal,

    /// <summary>Branch and bound on the integers.</summary>
    Branch,
}

/// <summary>A piece of the search, whose result depends only on this, its setting and its random numbers.</summary>
/// <param name="Kind">What to do.</param>
/// <param name="Work">About how much to do, for the kinds that can choose.</param>
internal sealed record Trial(TrialKind Kind, double Work = 0)
{
    /// <summary>Where a descent begins, if not at random.</summary>
    public double[]? Start { get; init; }

    /// <summary>How many chains anneal.</summary>
    public int Chains { get; init; }

    /// <summary>A tree to go on with, instead of a new one. The trial changes it.</summary>
    public Tree? Tree { get; init; }
}

/// <summary>What the trials of one round know.</summary>
/// <param name="Round">Counted from 0.</param>
/// <param name="Box">Where a better point may lie.</param>
/// <param name="Best">The best point before the round.</param>
internal sealed record Setting(int Round, Box Box, Candidate? Best)
{
    public double Cutoff => Best?.Cutoff ?? double.PositiveInfinity;
}

/// <param name="Trial">What was tried.</param>
/// <param name="Meter">What it used.</param>
/// <param name="Found">Its best point, if it has any.</param>
internal sealed record Outcome(Trial Trial, Meter Meter, Candidate? Found)
{
    /// <summary>
    /// Every descent ended clearly and every choice of integers was covered. Convexity makes that final.
    /// </summary>
    public bool IsExhaustive { get; init; }

    /// <summary>The tree as branching left it.</summary>
    public Tree? Tree { get; init; }
}
