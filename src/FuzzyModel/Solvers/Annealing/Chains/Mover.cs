using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>The inner loops: each offers moves to one pack of chains. Nothing here allocates.</summary>
internal sealed class Mover<T>
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const int EliteShare = 8;
    private const double ChanceOfPull = 0.5;

    // A whole gap carries a chain from one valley's floor to another's; other shifts take a share of it.
    private const double ChanceOfWholeGap = 0.2;
    private const double ShortestShare = 0.2;
    private const double ShareRange = 0.7;

    private readonly MoveEvaluator<T> _evaluator;
    private readonly Population _population;
    private readonly RandomStream _random;
    private readonly LaneRandom<T> _lanes;
    private readonly Proposals<T> _proposals;
    private readonly int[] _movable;

    public Mover(MoveEvaluator<T> evaluator, Population population, Box box, Reach reach, RandomStream random)
    {
        (_evaluator, _population, _random, _movable) = (evaluator, population, random, box.Movable);
        _lanes = new LaneRandom<T>(random);
        _proposals = new Proposals<T>(box, reach, population, _lanes, random);
    }

    public double Temperature { get; set; }

    /// <summary>
    /// Takes up the pack that begins with this chain, for <see cref="Step"/> and <see cref="Trade"/>.
    /// </summary>
    public void Begin(int first)
    {
        _population.Load(first, _evaluator.Variables);
        _evaluator.BeginMoves();
    }

    public void End(int first) => _population.Store(first, _evaluator.Variables, (Pack<T>)0 < 1);

    /// <summary>Offers each of these variables a step of its own.</summary>
    [MethodImpl(Hot)]
    public void Step(int first, StepKind kind, ReadOnlySpan<int> variables)
    {
        Pack<T> energy = Pack<T>.Load(_population.Energies, first);
        T[] values = _evaluator.Variables;
        foreach (int variable in variables)
        {
            _evaluator.Change(variable, _proposals.Step(kind, variable, new(values[variable])));
            Pack<T> accepted = Decide(ref energy);
            if (kind == StepKind.Adaptive)
            {
                _proposals.Adapt(variable, accepted);
            }
        }

        energy.Store(_population.Energies, first);
    }

    /// <summary>
    /// Offers each of these variables a step that a partner makes up for. That keeps their sum, so chains can move
    /// along a budget or an assignment without breaking it.
    /// </summary>
    [MethodImpl(Hot)]
    public void Trade(int first, StepKind kind, Partners partners, ReadOnlySpan<int> variables)
    {
        Pack<T> energy = Pack<T>.Load(_population.Energies, first);
        T[] values = _evaluator.Variables;
        foreach (int variable in variables)
        {
            int partner = partners.Draw(variable, _random);
            Pack<T> own = new(values[variable]), other = new(values[partner]);
            Pack<T> moved = kind == StepKind.Swap
                ? _proposals.Confine(variable, own, other)
                : _proposals.Step(kind, variable, own);
            _evaluator.Change(variable, moved);
            _evaluator.Change(partner, _proposals.Confine(partner, other, other + (own - moved)));
            Decide(ref energy);
        }

        energy.Store(_population.Energies, first);
    }

    /// <summary>
    /// Offers one move of several variables at once, along the gap between two other chains and perhaps toward one
    /// of the best. Such moves take their size and direction from the population, and so follow valleys and rows.
    /// </summary>
    [MethodImpl(Hot)]
    public void Shift(int first)
    {
        int from = _proposals.AnyPack(), to = _proposals.AnyPack();
        int leader = _population.Order[_random.Next(1 + (_population.Size / EliteShare))];
        double share = _random.Next(4) switch { 0 => 2.0 / _movable.Length, 1 => 0.5, 2 => 0.9, _ => 1 };
        Pack<T> length = _random.Chance(ChanceOfWholeGap) ? 1 : ShortestShare + (ShareRange * _lanes.Uniform());
        Pack<T> pull = _random.Chance(ChanceOfPull) ? length : 0;
        T[] values = _evaluator.Variables;
        foreach (int variable in _movable)
        {
            Pack<T> value = _proposals.ValuesAt(variable, first);
            Pack<T> gap = _proposals.ValuesAt(variable, to) - _proposals.ValuesAt(variable, from);
            Pack<T> lead = _population.Positions[(variable * _population.Size) + leader] - value;
            Pack<T> shifted = _proposals.Confine(variable, value, value + (length * gap) + (pull * lead));
            values[variable] = (_lanes.Uniform() < share).Select(shifted, value).Value;
        }

        Pack<T> energy = Pack<T>.Load(_population.Energies, first), proposed = _evaluator.Evaluate();
        Pack<T> accepted = Metropolis.Accepts(energy, proposed, Temperature, _lanes);
        accepted.Select(proposed, energy).Store(_population.Energies, first);
        _population.Store(first, values, accepted);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Pack<T> Decide(ref Pack<T> energy)
    {
        Pack<T> proposed = _evaluator.Outcome();
        Pack<T> accepted = Metropolis.Accepts(energy, proposed, Temperature, _lanes);
        _evaluator.Settle(accepted);
        energy = accepted.Select(proposed, energy);
        return accepted;
    }
}
