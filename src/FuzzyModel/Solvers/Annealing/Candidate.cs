using System.Diagnostics.CodeAnalysis;
using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>A point within its bounds, as the interpreter judges it.</summary>
/// <param name="Point">Never changed afterwards.</param>
/// <param name="Objective">The objective there.</param>
/// <param name="Violation">That of the worst row, relative to its scale; infinity where anything is undefined.</param>
internal sealed record Candidate(double[] Point, double Objective, double Violation)
{
    // A point that needs more of the tolerance than this must win by more than it could have gained from it.
    private const double FirmViolation = 1e-11;
    private const double GainPerViolation = 100;

    public double[]? Duals { get; init; }

    /// <summary>A descent converged here.</summary>
    public bool IsStationary { get; init; }

    /// <summary>A descent was still running away when it stopped here.</summary>
    public bool RanAway { get; init; }

    public bool IsFeasible => Violation <= Feasibility.Tolerance;

    public bool IsFirm => Violation <= FirmViolation;

    /// <summary>The objective that another point has to beat.</summary>
    public double Cutoff => IsFeasible ? Objective : double.PositiveInfinity;

    private double Merit => Objective + (IsFirm ? 0 : GainPerViolation * Violation * Math.Max(1, Math.Abs(Objective)));

    [return: NotNullIfNotNull(nameof(holder))]
    public static Candidate? Better(Candidate? holder, Candidate? challenger) =>
        challenger?.Beats(holder) == true ? challenger : holder;

    public bool Beats(Candidate? other) =>
        other is null
        || (IsFeasible && other.IsFeasible
            ? Merit < other.Merit || (Merit == other.Merit && IsStationary && !other.IsStationary)
            : Violation < other.Violation);
}
