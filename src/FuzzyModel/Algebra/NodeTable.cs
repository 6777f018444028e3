using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>A graph that answers a request for a node it already has with that node.</summary>
internal sealed class NodeTable
{
    private readonly Dictionary<(Operation, long), int> _leaves = [];
    private readonly Dictionary<int, int> _newestWithHash = [];

    // For each node, the one before it with the same hash, or -1.
    private readonly List<int> _older = [];

    public ExpressionGraph Graph { get; } = new();

    // Adding zero makes the two zeros one constant; no operation tells them apart.
    public int Constant(double value) =>
        IsKnown(Operation.Constant, BitConverter.DoubleToInt64Bits(value + 0.0), out int node)
            ? node
            : Graph.Constant(value + 0.0);

    public int Leaf(Operation kind, int index) => kind switch
    {
        _ when IsKnown(kind, index, out int node) => node,
        Operation.Variable => Graph.Variable(index),
        Operation.Quantity => Graph.Quantity(index),
        _ => Graph.Input(index),
    };

    public int Apply(Operation operation, params ReadOnlySpan<int> operands) =>
        IsKnown(operation, operands, null, out int node) ? node : Graph.Apply(operation, operands);

    public int Call(ExternalFunction function, ReadOnlySpan<int> operands) =>
        IsKnown(Operation.Call, operands, function, out int node) ? node : Graph.Call(function, operands);

    // Both searches record an unknown node as the graph's next one, which the caller then adds.
    private bool IsKnown(Operation kind, long identity, out int node)
    {
        ref int entry = ref CollectionsMarshal.GetValueRefOrAddDefault(_leaves, (kind, identity), out bool known);
        if (!known)
        {
            entry = Graph.Count;
            _older.Add(-1);
        }

        node = entry;
        return known;
    }

    private bool IsKnown(Operation operation, ReadOnlySpan<int> operands, ExternalFunction? function, out int node)
    {
        var hash = new HashCode();
        hash.Add((int)operation);
        hash.AddBytes(MemoryMarshal.AsBytes(operands));
        ref int newest =
            ref CollectionsMarshal.GetValueRefOrAddDefault(_newestWithHash, hash.ToHashCode(), out bool any);
        for (node = any ? newest : -1; node >= 0; node = _older[node])
        {
            if (Graph.OperationOf(node) == operation
                && Graph.OperandsOf(node).SequenceEqual(operands)
                && (function is null || Graph.FunctionOf(node) == function))
            {
                return true;
            }
        }

        _older.Add(any ? newest : -1);
        newest = Graph.Count;
        return false;
    }
}
