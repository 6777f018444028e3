using System.Runtime.CompilerServices;

namespace FuzzyModel.Emit;

/// <summary>A schedule with the delegates of its shapes.</summary>
internal sealed class LoopCode<T>(Schedule schedule, Action? poll)
{
    private readonly int[] _addresses = schedule.Addresses;

    private readonly Routine<T>[] _routines =
    [
        .. schedule.Shapes.Select(entry =>
        {
            poll?.Invoke();
            return entry.Function is { } function ? CallRoutine.Of<T>(function) : DelegateCache.Routine<T>(entry.Shape);
        }),
    ];

    public Schedule Schedule => schedule;

    public T[] Slots(double[] inputs)
    {
        var slots = new T[schedule.SlotCount];
        schedule.Load(inputs, slots);
        return slots;
    }

    /// <summary>Computes everything from the variables in the first slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(T[] slots, T[] results)
    {
        Run(schedule.Stages, slots);
        int[] outputSlots = schedule.OutputSlots;
        for (int i = 0; i < outputSlots.Length; i++)
        {
            results[i] = slots[outputSlots[i]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(ReadOnlySpan<Stage> stages, T[] slots)
    {
        foreach (Stage stage in stages)
        {
            _routines[stage.Shape](slots, _addresses, stage.Start, stage.End);
        }
    }
}
