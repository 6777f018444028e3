namespace FuzzyModel.Solvers.Annealing.Trials;

internal enum TrialKind
{
    /// <summary>A descent from a given point.</summary>
    Start,

    /// <summary>A descent from a random point.</summary>
    Restart,

    /// <summary>A series of descents from disturbed copies of the best point.</summary>
    Hop,

    /// <summary>A run of population annealing, and a descent from its result.</summary>
    Anneal,

    /// <summary>Branching on the integers, from a random point.</summary>
    Branch,
}

/// <summary>A piece of the search whose result depends on nothing but this and its setting.</summary>
/// <param name="Kind">What to do.</param>
/// <param name="Size">How many hops, chains or nodes.</param>
/// <param name="Start">Where a descent or one of the chains begins.</param>
internal sealed record Trial(TrialKind Kind, int Size = 1, double[]? Start = null)
{
    /// <summary>An anneal ends early once it has done this much work.</summary>
    public double MostWork { get; init; } = double.PositiveInfinity;
}

/// <summary>What the trials of one round know.</summary>
/// <param name="Round">Counted from 0.</param>
/// <param name="Box">Where a better point may lie.</param>
/// <param name="Best">The best point before the round.</param>
internal sealed record Setting(int Round, Box Box, Candidate? Best)
{
    public double Cutoff => Best is { IsFeasible: true } ? Best.Objective : double.PositiveInfinity;
}

/// <param name="Trial">What was tried.</param>
/// <param name="Found">Its best point, unless it was stopped first.</param>
/// <param name="Meter">What it used.</param>
/// <param name="IsExhaustive">Every descent ended clearly, and every integer choice was covered.</param>
internal sealed record Outcome(Trial Trial, Candidate? Found, Meter Meter, bool IsExhaustive);
