using FuzzyModel.Diagnostics;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;

namespace FuzzyModel.Methods.Stages;

/// <summary>The solver for a stage, and why.</summary>
internal sealed record SolverChoice(SolverKind Kind, ISolver Solver, string Reason, Diagnostic? Warning = null)
{
    /// <exception cref="ModelException">The linear solver was asked for and cannot do it.</exception>
    public static SolverChoice For(StageDesign design, SolveOptions options)
    {
        if (options.Solver == SolverKind.Anneal || !options.Polish)
        {
            return Annealing("it was asked for");
        }

        bool demanded = options.Solver == SolverKind.Linear;
        if (Nonlinearity.Find(design) is var (place, reason))
        {
            return demanded ? throw new ModelException(Catalog.NotLinear(place.Span, reason)) : Annealing(reason);
        }

        (ISolver? linear, string failure) = options.LinearPlugin.Load();
        return linear is not null ? new(SolverKind.Linear, linear, "the reduced problem is linear")
            : demanded ? throw new ModelException(Catalog.LinearSolverRequired(failure))
            : Annealing("the linear solver could not be loaded") with
            {
                Warning = Catalog.LinearSolverMissing(failure),
            };
    }

    private static SolverChoice Annealing(string reason) => new(SolverKind.Anneal, new Annealer(), reason);
}
