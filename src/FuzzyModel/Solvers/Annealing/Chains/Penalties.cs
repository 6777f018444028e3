using System.Runtime.CompilerServices;
using FuzzyModel.Algebra;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>
/// The weights of the rows. At any temperature, the share of chains that break a row is its multiplier over its
/// weight, so steering that share keeps each weight a little above the least that is exact.
/// </summary>
internal sealed class Penalties<T>(IReadOnlyList<Row> rows, MoveEvaluator<T> evaluator, int variableCount)
{
    private const double Rise = 1.5;
    private const double Fall = 0.93;
    private const double Heaviest = 1e100;

    // Rounding may leave a row that holds this far out.
    private const double Negligible = 1e-11;

    private readonly bool[] _isEquality = [.. rows.Select(row => row.Relation == Relation.Equal)];
    private readonly double[] _weights = new double[rows.Count];
    private readonly Tally[] _tallies = new Tally[rows.Count];

    /// <summary>Takes note of the rows as last evaluated, and gives the mask of the chains that break any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Pack<T> Observe()
    {
        Pack<T> broken = default;
        for (int row = 0; row < _tallies.Length; row++)
        {
            Pack<T> excess = new(evaluator.Results[Energy.FirstRowOutput + row]);
            Pack<T> above = excess > Negligible, below = _isEquality[row] ? excess < -Negligible : default;
            ref Tally tally = ref _tallies[row];
            tally.Above += above.Select(1, 0);
            tally.Below += below.Select(1, 0);
            broken |= above | below;
        }

        return broken;
    }

    /// <summary>Makes each row's typical size weigh as much as the objective's spread.</summary>
    /// <param name="spreadOf">How much an output of the energy varies among the chains.</param>
    public void Begin(Func<int, double> spreadOf)
    {
        double objective = spreadOf(Energy.ObjectiveOutput);
        for (int row = 0; row < _weights.Length; row++)
        {
            SetWeight(row, objective / spreadOf(Energy.FirstRowOutput + row));
        }
    }

    /// <summary>Adjusts the weights by what has been observed of so many chains since the last time.</summary>
    public void Adapt(int chains)
    {
        for (int row = 0; row < _weights.Length; row++)
        {
            double above = _tallies[row].Above.Sum() / chains, below = _tallies[row].Below.Sum() / chains;
            double pressure = _isEquality[row] ? Math.Abs(above - below) / 2 : above;
            double factor = pressure > Knob.Ineq ? Rise * (pressure > 0.9 ? 2 : 1) : above + below > 0 ? Fall : 1;
            SetWeight(row, _weights[row] * factor);
        }
    }

    private void SetWeight(int row, double weight)
    {
        (_weights[row], _tallies[row]) = (Math.Min(weight, Heaviest), default);
        evaluator.Variables[variableCount + row] = Arithmetic<T>.Broadcast(_weights[row]);
    }

    private struct Tally
    {
        public Pack<T> Above;
        public Pack<T> Below;
    }
}
