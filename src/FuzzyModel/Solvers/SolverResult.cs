namespace FuzzyModel.Solvers;

/// <summary>What a solver found. Why it stopped is in the <see cref="Budget"/>.</summary>
/// <param name="Status">Optimal, infeasible and unbounded only when proven; never an error.</param>
/// <param name="Point">Given exactly when optimal or feasible. Bounds and integrality hold exactly.</param>
/// <param name="Objective">The objective at the point.</param>
internal sealed record SolverResult(SolveStatus Status, double[]? Point = null, double Objective = double.NaN)
{
    /// <summary>For each row, the change of the objective per unit of its right side, where known.</summary>
    public double[]? Duals { get; init; }

    /// <summary>Nothing was found because the objective kept improving without limit.</summary>
    public bool RanAway { get; init; }
}
