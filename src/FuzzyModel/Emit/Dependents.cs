using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuzzyModel.Emit;

/// <summary>For each variable, the part of a schedule that must run again when it changes.</summary>
internal sealed class Dependents
{
    // Running a stage costs about as much as this many operands, whatever is in it.
    private const int StageCost = 10;

    // The lists may be this many times the size of the schedule; a denser model gains little from them.
    private const int MostGrowth = 16;
    private const int VariablesBetweenPolls = 1 << 10;

    private readonly List<Stage> _stages = [];
    private readonly List<int> _slots = [];
    private readonly List<(int Stage, int Slot)> _starts = [(0, 0)];

    /// <summary>The mean cost of bringing the values up to date after one variable has changed.</summary>
    public double MeanCost { get; private set; }

    /// <summary>The most slots that one variable changes.</summary>
    public int MostSlots { get; private set; }

    /// <summary>Null if so much depends on each variable that the lists would be too long.</summary>
    public static Dependents? Find(Schedule schedule, int variableCount, Action? poll)
    {
        var dependents = new Dependents();
        var readers = new SlotReaders(schedule);
        long[] costs = [.. schedule.Shapes.Select(entry => entry.Shape.Cost + StageCost)];
        for (int variable = 0; variable < variableCount; variable++)
        {
            if (variable % VariablesBetweenPolls == 0)
            {
                poll?.Invoke();
            }

            Stage[] records = readers.Downstream(variable);
            dependents.Add(records, schedule.Addresses);
            dependents.MeanCost += records.Sum(record => costs[record.Shape]) / (double)variableCount;
            if (dependents._slots.Count > (long)MostGrowth * schedule.Addresses.Length)
            {
                return null;
            }
        }

        return dependents;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Stage> StagesOf(int variable) =>
        CollectionsMarshal.AsSpan(_stages)[_starts[variable].Stage.._starts[variable + 1].Stage];

    /// <summary>The slots that those stages write.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> SlotsOf(int variable) =>
        CollectionsMarshal.AsSpan(_slots)[_starts[variable].Slot.._starts[variable + 1].Slot];

    private void Add(Stage[] records, int[] addresses)
    {
        _stages.AddRange(Schedule.Merge(records));
        _slots.AddRange(records.Select(record => addresses[record.End - 1]));
        _starts.Add((_stages.Count, _slots.Count));
        MostSlots = Math.Max(MostSlots, records.Length);
    }

    /// <summary>The records that load each slot, as linked lists through the addresses.</summary>
    private sealed class SlotReaders
    {
        private const int End = -1;

        private readonly Schedule _schedule;
        private readonly int[] _first;
        private readonly (int Record, int Next)[] _links;
        private readonly bool[] _isFound;
        private readonly List<int> _found = [];

        public SlotReaders(Schedule schedule)
        {
            (_schedule, _first) = (schedule, new int[schedule.SlotCount]);
            (_links, _isFound) = (new (int, int)[schedule.Addresses.Length], new bool[schedule.Records.Length]);
            Array.Fill(_first, End);
            for (int record = 0; record < schedule.Records.Length; record++)
            {
                for (int at = schedule.Records[record].Start; at < schedule.Records[record].End - 1; at++)
                {
                    _links[at] = (record, _first[schedule.Addresses[at]]);
                    _first[schedule.Addresses[at]] = at;
                }
            }
        }

        /// <summary>The records that depend on a slot, in the order in which they run.</summary>
        public Stage[] Downstream(int slot)
        {
            _found.Clear();
            AddReaders(slot);
            for (int i = 0; i < _found.Count; i++)
            {
                AddReaders(_schedule.Addresses[_schedule.Records[_found[i]].End - 1]);
            }

            _found.Sort();
            _found.ForEach(record => _isFound[record] = false);
            return [.. _found.Select(record => _schedule.Records[record])];
        }

        private void AddReaders(int slot)
        {
            for (int at = _first[slot]; at != End; at = _links[at].Next)
            {
                if (!_isFound[_links[at].Record])
                {
                    _isFound[_links[at].Record] = true;
                    _found.Add(_links[at].Record);
                }
            }
        }
    }
}
