using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>
/// Looks over all chains between stages: it ranks them, weighs the rows and keeps the best feasible point.
/// </summary>
internal sealed class Surveyor<T>(Energy<T> energy, MoveEvaluator<T> evaluator, Population population, Meter meter)
{
    private const int MostChainsSampled = 32;
    private const int MostCorrections = 3;

    // Sorting a chain into its rank, in the units of Costs.
    private const int RankWork = 100;

    private readonly Penalties<T> _penalties = new(energy.Problem, evaluator);
    private readonly double[] _bestFeasible = new double[energy.Problem.VariableCount];
    private double _bestObjective = double.PositiveInfinity;

    public double[]? BestFeasible => double.IsFinite(_bestObjective) ? _bestFeasible : null;

    /// <summary>
    /// Gives the rows their first weights, from how much they and the objective vary among the chains.
    /// </summary>
    public void Calibrate()
    {
        int sampled = Math.Min(population.Size, MostChainsSampled);
        double[] samples = new double[evaluator.Results.Length * sampled];
        for (int first = 0; first < sampled && TryEvaluate(first); first += Pack<T>.Count)
        {
            for (int output = 0; output < evaluator.Results.Length; output++)
            {
                new Pack<T>(evaluator.Results[output]).Store(samples, (output * sampled) + first);
            }
        }

        _penalties.Begin(output => Quantiles.Scale(samples.AsSpan(output * sampled, sampled)));
    }

    /// <summary>False if the run has to stop.</summary>
    public bool TrySurvey()
    {
        _penalties.Adapt(population.Size);
        for (int corrections = 0; TryRank() && corrections < MostCorrections && IsLeaderAstray(); corrections++)
        {
            int leader = population.Order[0], lane = leader % Pack<T>.Count;
            if (TryEvaluate(leader - lane))
            {
                _penalties.Outweigh(lane, _bestObjective);
            }
        }

        return !meter.IsStopped;
    }

    // Where the objective plunges outside the rows, the others would follow the leader there before the weights rose.
    private bool IsLeaderAstray() => double.IsFinite(_bestObjective)
        && population.RankedEnergies is [var lowest, ..] energies
        && lowest < _bestObjective - Quantiles.Spread(energies);

    private bool TryEvaluate(int first)
    {
        if (meter.TrySpend(Pack<T>.Count, energy.Kernel.Cost + (RankWork * Pack<T>.Count)))
        {
            population.Load(first, evaluator.Variables);
            evaluator.Evaluate();
        }

        return !meter.IsStopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRank()
    {
        for (int first = 0; first < population.Size; first += Pack<T>.Count)
        {
            if (!TryEvaluate(first))
            {
                return false;
            }

            var energies = new Pack<T>(evaluator.Results[0]);
            energies.Store(population.Energies, first);
            Pack<T> objectives = _penalties.Observe().Select(double.NaN, energies);
            for (int lane = 0; lane < Pack<T>.Count; lane++)
            {
                if (objectives[lane] < _bestObjective)
                {
                    _bestObjective = objectives[lane];
                    population.Read(first + lane, _bestFeasible);
                }
            }
        }

        population.Rank();
        return true;
    }
}
