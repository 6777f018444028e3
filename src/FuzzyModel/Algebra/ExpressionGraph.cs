using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>
/// Expressions as flat arrays. A node is an index, and its operands always have lower indexes, so a loop up the
/// indexes evaluates and a loop down differentiates. Nodes are only ever added, exactly as asked for.
/// </summary>
internal sealed class ExpressionGraph
{
    private readonly List<Operation> _operations;
    private readonly List<Slice> _slices;
    private readonly List<int> _operands;
    private readonly List<double> _constants;
    private readonly Dictionary<int, ExternalFunction> _functions;

    public ExpressionGraph() => (_operations, _slices, _operands, _constants, _functions) = ([], [], [], [], []);

    private ExpressionGraph(ExpressionGraph original)
    {
        _operations = WithRoom(original._operations);
        _slices = WithRoom(original._slices);
        _operands = WithRoom(original._operands);
        _constants = WithRoom(original._constants);
        _functions = new(original._functions);
    }

    public int Count => _operations.Count;

    /// <summary>The operands of all nodes together.</summary>
    public int OperandCount => _operands.Count;

    /// <summary>A graph with the same nodes at the same indexes, to add to while others read this one.</summary>
    public ExpressionGraph Copy() => new(this);

    public Operation OperationOf(int node) => _operations[node];

    public ReadOnlySpan<int> OperandsOf(int node)
    {
        Slice slice = _slices[node];
        return slice.Count == 0 ? [] : CollectionsMarshal.AsSpan(_operands).Slice(slice.Start, slice.Count);
    }

    public double ValueOf(int constant) => _constants[_slices[constant].Start];

    /// <summary>Which variable, quantity or input a leaf stands for.</summary>
    public int IndexOf(int leaf) => _slices[leaf].Start;

    public ExternalFunction FunctionOf(int call) => _functions[call];

    /// <summary>For each node, whether it is a leaf of this kind or has one under it.</summary>
    public bool[] Reaching(Operation leaf)
    {
        bool[] reaches = new bool[Count];
        for (int node = 0; node < reaches.Length; node++)
        {
            reaches[node] = OperationOf(node) == leaf;
            foreach (int operand in OperandsOf(node))
            {
                reaches[node] |= reaches[operand];
            }
        }

        return reaches;
    }

    /// <summary>For each node, how often it is one of the roots or an operand of one of the given nodes.</summary>
    public int[] CountUses(ReadOnlySpan<int> roots, ReadOnlySpan<int> nodes)
    {
        int[] uses = new int[Count];
        foreach (int root in roots)
        {
            uses[root]++;
        }

        foreach (int node in nodes)
        {
            foreach (int operand in OperandsOf(node))
            {
                uses[operand]++;
            }
        }

        return uses;
    }

    public int Constant(double value)
    {
        _constants.Add(value);
        return Append(Operation.Constant, new Slice(_constants.Count - 1, 0));
    }

    /// <summary>
    /// A new leaf. Several leaves may stand for one variable; the same goes for quantities and inputs.
    /// </summary>
    public int Variable(int index) => Append(Operation.Variable, new Slice(index, 0));

    public int Quantity(int index) => Append(Operation.Quantity, new Slice(index, 0));

    public int Input(int index) => Append(Operation.Input, new Slice(index, 0));

    public int Apply(Operation operation, params ReadOnlySpan<int> operands)
    {
        var slice = new Slice(_operands.Count, operands.Length);
        _operands.AddRange(operands);
        return Append(operation, slice);
    }

    public int Call(ExternalFunction function, params ReadOnlySpan<int> operands)
    {
        _functions[Count] = function;
        return Apply(Operation.Call, operands);
    }

    /// <summary>The operation of a node in <paramref name="source"/>, on other operands.</summary>
    public int ApplyLike(ExpressionGraph source, int node, ReadOnlySpan<int> operands) =>
        source.OperationOf(node) == Operation.Call
            ? Call(source.FunctionOf(node), operands)
            : Apply(source.OperationOf(node), operands);

    public int Sum(params ReadOnlySpan<int> terms) => Apply(Operation.Sum, terms);

    public int Negate(int operand) => Apply(Operation.Negate, operand);

    public int Subtract(int left, int right) => Sum(left, Negate(right));

    public int Multiply(int left, int right) => Apply(Operation.Multiply, left, right);

    private static List<T> WithRoom<T>(List<T> items)
    {
        var copy = new List<T>(items.Count + (items.Count / 8) + 16);
        copy.AddRange(items);
        return copy;
    }

    private int Append(Operation operation, Slice slice)
    {
        _operations.Add(operation);
        _slices.Add(slice);
        return _operations.Count - 1;
    }

    private readonly record struct Slice(int Start, int Count);
}
