using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local;

/// <summary>Where a local run ended.</summary>
/// <param name="Status">Why it ended.</param>
/// <param name="Objective">The objective at the point.</param>
/// <param name="Violation">The worst row's violation as a share of its scale; infinite if undefined.</param>
/// <param name="Evaluations">How many values and gradients were computed.</param>
internal readonly record struct LocalResult(LocalStatus Status, double Objective, double Violation, int Evaluations)
{
    public bool IsFeasible => Violation <= Feasibility.Tolerance;
}

internal enum LocalStatus
{
    /// <summary>The conditions of a local optimum hold.</summary>
    Converged,

    /// <summary>No step helps any more, or the method's own count of iterations ran out.</summary>
    Stalled,

    /// <summary>It was settling above <see cref="LocalLimits.Cutoff"/>.</summary>
    CutOff,

    /// <summary>The violation would not fall from here. That proves nothing about other starts.</summary>
    Infeasible,

    /// <summary>The problem is undefined at the start.</summary>
    Undefined,

    /// <summary>The objective kept improving as the point left for infinity.</summary>
    RanAway,

    /// <summary>The caller's limits or the budget ended it.</summary>
    Limited,
}
