using System.Runtime.CompilerServices;

namespace FuzzyModel.Emit;

/// <summary>
/// One thread's point under a <see cref="MoveKernel{T}"/>. Every value is always computed afresh from its operands,
/// never adjusted by a difference, so it does not drift however many moves are made.
/// </summary>
internal sealed class MoveEvaluator<T>
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
    private const int MostChangesInAMove = 2;

    private readonly Formula<T>? _formula;
    private readonly T[] _constants;
    private readonly LoopCode<T>? _loops;
    private readonly Dependents? _dependents;
    private readonly int _firstOutput;

    // What the move in hand has overwritten.
    private readonly int[] _changedSlots;
    private readonly T[] _oldValues;
    private int _changes;

    public MoveEvaluator(MoveKernel<T> kernel, double[] inputs)
    {
        (_formula, _constants) = (kernel.Straight?.Formula, kernel.Straight?.Slots(inputs) ?? []);
        (_loops, _dependents) = (kernel.Loops, kernel.Dependents);
        Variables = _loops?.Slots(inputs) ?? new T[kernel.VariableCount];
        Results = new T[kernel.OutputCount];
        _firstOutput = _loops?.Schedule.OutputSlots[0] ?? 0;
        _changedSlots = new int[MostChangesInAMove * (1 + (_dependents?.MostSlots ?? 0))];
        _oldValues = new T[_changedSlots.Length];
    }

    /// <summary>The variables come first in it; the rest is the evaluator's own.</summary>
    public T[] Variables { get; }

    /// <summary>All outputs, as of the last <see cref="Evaluate"/>.</summary>
    public T[] Results { get; }

    /// <summary>Evaluates everything, and returns the first output.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack<T> Evaluate()
    {
        if (_formula is null)
        {
            _loops!.Evaluate(Variables, Results);
        }
        else
        {
            _formula(Variables, _constants, Results);
        }

        return new(Results[0]);
    }

    /// <summary>Call it after writing to <see cref="Variables"/> and before the first <see cref="Change"/>.</summary>
    public void BeginMoves()
    {
        if (_dependents is not null)
        {
            _loops!.Run(_loops.Schedule.Stages, Variables);
        }
    }

    /// <summary>Gives a variable a new value as part of a move, which may have two such changes.</summary>
    [MethodImpl(Hot)]
    public void Change(int variable, Pack<T> value)
    {
        T[] slots = Variables, oldValues = _oldValues;
        int[] changedSlots = _changedSlots;
        int changes = _changes;
        (changedSlots[changes], oldValues[changes]) = (variable, slots[variable]);
        slots[variable] = value.Value;
        changes++;
        if (_dependents is not null)
        {
            foreach (int slot in _dependents.SlotsOf(variable))
            {
                changedSlots[changes] = slot;
                oldValues[changes++] = slots[slot];
            }

            _loops!.Run(_dependents.StagesOf(variable), slots);
        }

        _changes = changes;
    }

    /// <summary>The first output after the changes so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack<T> Outcome() => _dependents is null ? Evaluate() : new(Variables[_firstOutput]);

    /// <summary>Ends the move: it stands in the lanes of the mask, and is undone in the others.</summary>
    [MethodImpl(Hot)]
    public void Settle(Pack<T> accepted)
    {
        T[] slots = Variables, oldValues = _oldValues;
        int[] changedSlots = _changedSlots;
        for (int i = _changes - 1; i >= 0; i--)
        {
            ref T slot = ref slots[changedSlots[i]];
            slot = accepted.Select(new(slot), new(oldValues[i])).Value;
        }

        _changes = 0;
    }
}
