using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>The global search: population annealing, with descents from its results and from other starts.</summary>
internal sealed class Annealer : ISolver
{
    public IPreparedProblem Prepare(CrispProblem problem, Budget budget) => new Landscape(problem, budget);
}
