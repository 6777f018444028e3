using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>A point within its bounds, as the interpreter judges it.</summary>
/// <param name="Point">Never changed afterwards.</param>
/// <param name="Objective">The objective there.</param>
/// <param name="Violation">That of the worst row, relative to its scale; infinity where anything is undefined.</param>
internal sealed record Candidate(double[] Point, double Objective, double Violation)
{
    private const double FirmViolation = 1e-11;

    // A point that uses some of the tolerance must win by more than it could have gained from that.
    private const double GainPerViolation = 100;
    private const double SamePlace = 1e-5;

    public double[]? Duals { get; init; }

    /// <summary>A descent was still running away when it stopped here.</summary>
    public bool RanAway { get; init; }

    public bool IsFeasible => Violation <= Feasibility.Tolerance;

    /// <summary>It holds with so much to spare that moving it onto the rows would gain nothing.</summary>
    public bool IsFirm => Violation <= FirmViolation;

    /// <summary>The objective that another point has to beat.</summary>
    public double Cutoff => IsFeasible ? Objective : double.PositiveInfinity;

    private double Merit => Objective + (GainPerViolation * Violation * Math.Max(1, Math.Abs(Objective)));

    /// <summary>
    /// The better of two. If it has no duals and the other is all but the same point, it takes the other's.
    /// </summary>
    public static Candidate Better(Candidate? holder, Candidate challenger)
    {
        (Candidate winner, Candidate? loser) = challenger.Beats(holder) ? (challenger, holder) : (holder!, challenger);
        return winner.Duals is null && loser?.Duals is { } duals && winner.IsBeside(loser)
            ? winner with { Duals = duals }
            : winner;
    }

    public bool Beats(Candidate? other) =>
        other is null || (IsFeasible && other.IsFeasible ? Merit < other.Merit : Violation < other.Violation);

    private bool IsBeside(Candidate other) =>
        Point.Zip(other.Point, (one, another) => Math.Abs(one - another) / Feasibility.Scale(one, another))
            .All(distance => distance <= SamePlace);
}
