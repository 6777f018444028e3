using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;
using FuzzyModel.Solvers.Annealing.Chains;

namespace FuzzyModel.Tests.Solvers.Annealing;

/// <summary>The annealer's chains on their own, as doubles or in lanes.</summary>
internal sealed class ChainRig<T>
{
    private const int Chains = 16;

    private readonly Energy<T> _energy;
    private readonly Box _box;

    public ChainRig(CrispModel model)
    {
        CrispProblem problem = Simplifier.Simplify(model.Problem);
        _energy = new Energy<T>(problem, new Partners(problem));
        _box = new Box([.. model.Data.Lower.Zip(model.Data.Upper, Interval.Between)], problem.IsInteger);
    }

    /// <summary>A run that has been through its first stage, and the meter that counts its moves.</summary>
    public (Anneal<T> Anneal, Meter Meter) Begin(int seed = 1)
    {
        var meter = new Meter(new Budget(), long.MaxValue, default);
        var plan = new AnnealPlan(_box, new Reach(1, UsesFiniteRanges: true), Chains, 1e-12, double.PositiveInfinity);
        var anneal = new Anneal<T>(_energy, [], plan, new RandomStream(seed, 0), meter);
        anneal.TryStage();
        return (anneal, meter);
    }
}
