using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;

namespace FuzzyModel.Tests.Solvers.Annealing;

public sealed class AnnealerConformance : SolverConformance
{
    private protected override ISolver Solver => new Annealer();

    protected override bool IsExact => false;
}
