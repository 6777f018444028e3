using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;

namespace FuzzyModel.Tests.Solvers.Annealing;

/// <summary>A crisp model that the annealer has prepared.</summary>
internal sealed class AnnealedModel
{
    private readonly IPreparedProblem _prepared;

    public AnnealedModel(string source)
    {
        Model = CrispModel.Parse(source);
        _prepared = new Annealer().Prepare(Model.Problem, new Budget());
    }

    public CrispModel Model { get; }

    /// <summary>A new request with the default settings and a budget of its own.</summary>
    public SolverRequest Request => new(Model.Data, new Budget());

    public static AnnealedModel Named(string problem) => new(PublicProblem.Named(problem).Source);

    public SolverResult Solve(SolverRequest? request = null) => _prepared.Solve(request ?? Request);
}
