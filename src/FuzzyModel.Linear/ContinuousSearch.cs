using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Linear;

/// <summary>Solves a program without its integrality, trying other settings until an answer holds up.</summary>
internal static class ContinuousSearch
{
    private const string AnyMagnitude = "max_valid_magnitude:1e99 drop_magnitude:1e-99 ";
    private const string Precise =
        "primal_feasibility_tolerance:1e-10 dual_feasibility_tolerance:1e-11 preprocessor_zero_tolerance:1e-12 ";

    // Presolve and the dual simplex cannot tell infeasible from unbounded; the plain primal simplex proves either.
    private static readonly Attempt[] Attempts =
    [
        new(AnyMagnitude + Precise + "use_dual_simplex:true", Proves: false),
        new(AnyMagnitude + "dual_feasibility_tolerance:1e-11 use_preprocessing:false", Proves: true),
        new(AnyMagnitude + Precise + "use_preprocessing:false use_scaling:false", Proves: true),
        new(AnyMagnitude, Proves: false),

        // GLOP's last check is absolute, so it doubts any answer in large numbers. Ours is relative.
        new(AnyMagnitude + "use_preprocessing:false change_status_to_imprecise:false", Proves: false),
    ];

    public static SolverResult Solve(LinearProgram program, Budget budget)
    {
        SolverResult? rough = null;
        foreach (Attempt attempt in Attempts)
        {
            if (Interrupter.IsStopped(budget))
            {
                break;
            }

            SolverResult result = Glop.Run(program, attempt.Settings, budget);
            if (attempt.Proves && result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded)
            {
                return result;
            }

            double violation = result.Point is null ? double.NaN : Accuracy.Violation(program, result.Point);
            if (violation <= Accuracy.Tight && result.Status == SolveStatus.Optimal)
            {
                return result;
            }

            if (violation <= Feasibility.LinearTolerance && rough?.Status != SolveStatus.Optimal)
            {
                rough = result;
            }
        }

        return rough ?? new SolverResult(SolveStatus.NotFound);
    }

    private sealed record Attempt(string Settings, bool Proves);
}
