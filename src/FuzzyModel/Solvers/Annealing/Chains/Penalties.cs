using System.Runtime.CompilerServices;
using FuzzyModel.Algebra;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>
/// The weights of the rows. At any temperature, the share of chains that break a row is about its multiplier over
/// its weight, so steering that share keeps each weight a few times the least that is exact.
/// </summary>
internal sealed class Penalties<T>(CrispProblem problem, MoveEvaluator<T> evaluator)
{
    private const double UsualShare = 0.25;
    private const double AlarmingShare = 0.9;
    private const double Heaviest = 1e200;

    // Rounding may leave a row that holds this far out.
    private const double Negligible = 1e-11;

    private readonly RowState[] _rows =
        [.. problem.Rows.Select(row => new RowState { IsEquality = row.Relation == Relation.Equal })];

    /// <summary>Makes each row's typical size weigh as much as the objective's.</summary>
    /// <param name="scaleOf">How much an output of the energy varies among the chains.</param>
    public void Begin(Func<int, double> scaleOf)
    {
        double objective = scaleOf(Energy<T>.ObjectiveOutput);
        for (int row = 0; row < _rows.Length; row++)
        {
            SetWeight(row, objective / scaleOf(Energy<T>.FirstRowOutput + row));
        }
    }

    /// <summary>Takes note of the rows as last evaluated, and gives the mask of the chains that break any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Pack<T> Observe()
    {
        Pack<T> broken = default;
        for (int row = 0; row < _rows.Length; row++)
        {
            ref RowState state = ref _rows[row];
            Pack<T> excess = new(evaluator.Results[Energy<T>.FirstRowOutput + row]);
            Pack<T> above = excess > Negligible, below = state.IsEquality ? excess < -Negligible : default;
            state.Above += above.Select(1, 0);
            state.Below += below.Select(1, 0);
            broken |= above | below;
        }

        return broken;
    }

    /// <summary>Adjusts the weights by what has been observed of so many chains since they last changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adapt(int chains)
    {
        for (int row = 0; row < _rows.Length; row++)
        {
            // Chains are always off an equality: what shows a pull is that more lie on one side.
            double above = _rows[row].Above.Sum() / chains, below = _rows[row].Below.Sum() / chains;
            double factor = (_rows[row].IsEquality ? Math.Abs(above - below) / 2 : above) switch
            {
                > AlarmingShare => 3,
                > UsualShare => 1.5,
                _ => above + below > 0 ? 0.93 : 1,
            };
            SetWeight(row, _rows[row].Weight * factor);
        }
    }

    /// <summary>
    /// Raises the weights of the rows that a chain broke when last evaluated, to give it this energy.
    /// </summary>
    public void Outweigh(int lane, double energy)
    {
        double objective = Output(Energy<T>.ObjectiveOutput, lane), penalty = 0;
        for (int row = 0; row < _rows.Length; row++)
        {
            penalty += _rows[row].Weight * Violation(row, lane);
        }

        double factor = (energy - objective) / penalty;
        for (int row = 0; row < _rows.Length; row++)
        {
            SetWeight(row, _rows[row].Weight * (factor > 1 && Violation(row, lane) > 0 ? factor : 1));
        }
    }

    private double Output(int output, int lane) => new Pack<T>(evaluator.Results[output])[lane];

    private double Violation(int row, int lane)
    {
        double excess = Output(Energy<T>.FirstRowOutput + row, lane);
        return _rows[row].IsEquality ? Math.Abs(excess) : Math.Max(excess, 0);
    }

    private void SetWeight(int row, double weight)
    {
        _rows[row] = new() { IsEquality = _rows[row].IsEquality, Weight = Math.Clamp(weight, 1 / Heaviest, Heaviest) };
        evaluator.Variables[problem.VariableCount + row] = Arithmetic<T>.Broadcast(_rows[row].Weight);
    }

    private struct RowState
    {
        public bool IsEquality;
        public double Weight;

        // How many chains were seen on each side.
        public Pack<T> Above;
        public Pack<T> Below;
    }
}
