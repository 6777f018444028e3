using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>A range of addresses whose records all have one shape, given by its place in the schedule.</summary>
internal readonly record struct Stage(int Shape, int Start, int End);

/// <summary>
/// A graph as loops over data: every fragment has a record of slot addresses, and those of one shape that do not
/// wait for others stand side by side. The first slots are the variables.
/// </summary>
internal sealed class Schedule
{
    private const int FragmentsBetweenPolls = 1 << 14;
    private const int NoSlot = -1;

    private readonly KernelGraph _kernel;
    private readonly int[] _slotOf;
    private readonly List<int> _loadedInvariants = [];
    private readonly List<(Shape Shape, ExternalFunction? Function)> _shapes = [];
    private readonly Dictionary<Shape, int> _placeOfShape = new(Shape.Comparer);
    private readonly Dictionary<ExternalFunction, int> _placeOfFunction = [];

    public Schedule(KernelGraph kernel, int variableCount, Action? poll)
    {
        (_kernel, SlotCount) = (kernel, variableCount);
        _slotOf = new int[kernel.Graph.Count];
        Array.Fill(_slotOf, NoSlot);
        var fragments = new Fragments(kernel, poll);
        Records = new Stage[fragments.Roots.Length];
        long[] ranks = new long[Records.Length];
        List<int> addresses = Record(fragments, ranks, poll);
        Array.Sort(ranks, Records);
        Addresses = new int[addresses.Count];
        for (int i = 0, end = 0; i < Records.Length; i++)
        {
            int length = Records[i].End - Records[i].Start;
            addresses.CopyTo(Records[i].Start, Addresses, end, length);
            Records[i] = new Stage(Records[i].Shape, end, end += length);
        }

        Stages = Merge(Records);
        OutputSlots = Array.ConvertAll(kernel.Outputs, SlotOf);
    }

    public int SlotCount { get; private set; }

    public int[] Addresses { get; }

    /// <summary>One for each fragment, in the order in which they run.</summary>
    public Stage[] Records { get; }

    /// <summary>The records, with neighbours of one shape merged.</summary>
    public Stage[] Stages { get; }

    public int[] OutputSlots { get; }

    /// <summary>Each shape, with the host's function if it is a call.</summary>
    public IReadOnlyList<(Shape Shape, ExternalFunction? Function)> Shapes => _shapes;

    public static Stage[] Merge(IEnumerable<Stage> records)
    {
        List<Stage> stages = [];
        foreach (Stage record in records)
        {
            if (stages is [.., var last] && last.Shape == record.Shape && last.End == record.Start)
            {
                stages[^1] = last with { End = record.End };
            }
            else
            {
                stages.Add(record);
            }
        }

        return [.. stages];
    }

    /// <summary>Fills the slots that do not depend on the variables.</summary>
    public void Load<T>(double[] inputs, T[] slots)
    {
        Interpreter values = _kernel.Invariants(inputs);
        foreach (int node in _loadedInvariants)
        {
            slots[_slotOf[node]] = Arithmetic<T>.Broadcast(values[node]);
        }
    }

    // A rank sorts by how long a chain of fragments must come first, then by shape, then by position.
    private List<int> Record(Fragments fragments, long[] ranks, Action? poll)
    {
        List<int> addresses = [];
        int[] depthOf = new int[_slotOf.Length];
        for (int i = 0; i < ranks.Length; i++)
        {
            if (i % FragmentsBetweenPolls == 0)
            {
                poll?.Invoke();
            }

            int root = fragments.Roots[i], start = addresses.Count;
            ShapeWriter fragment = fragments.Write(root);
            foreach (int load in fragment.Loads)
            {
                addresses.Add(SlotOf(load));
                depthOf[root] = Math.Max(depthOf[root], depthOf[load] + 1);
            }

            addresses.Add(SlotOf(root));
            Records[i] = new Stage(PlaceOf(root, fragment.Code), start, addresses.Count);
            ranks[i] = depthOf[root];
        }

        for (int i = 0; i < ranks.Length; i++)
        {
            ranks[i] = (((ranks[i] * _shapes.Count) + Records[i].Shape) * ranks.Length) + i;
        }

        return addresses;
    }

    private int PlaceOf(int root, ReadOnlySpan<int> code)
    {
        ExternalFunction? function =
            _kernel.Graph.OperationOf(root) == Operation.Call ? _kernel.Graph.FunctionOf(root) : null;
        var byCode = _placeOfShape.GetAlternateLookup<ReadOnlySpan<int>>();
        if (function is null ? byCode.TryAdd(code, _shapes.Count) : _placeOfFunction.TryAdd(function, _shapes.Count))
        {
            _shapes.Add((new Shape(code), function));
        }

        return function is null ? byCode[code] : _placeOfFunction[function];
    }

    private int SlotOf(int node)
    {
        if (_kernel.Graph.OperationOf(node) == Operation.Variable)
        {
            return _kernel.Graph.IndexOf(node);
        }

        if (_slotOf[node] == NoSlot)
        {
            _slotOf[node] = SlotCount++;
            if (!_kernel.Varies[node])
            {
                _loadedInvariants.Add(node);
            }
        }

        return _slotOf[node];
    }
}
