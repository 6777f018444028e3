using FuzzyModel.Linear;
using FuzzyModel.Solvers;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Tests.Linear;

public sealed class LinearSolverConformance : SolverConformance
{
    private protected override ISolver Solver => new LinearSolver();

    protected override bool IsExact => true;
}
