using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>
/// Cuts a graph into small expressions, each of which ends in a root whose value is kept in a slot. The terms of an
/// indexed family become fragments of one shape.
/// </summary>
internal sealed class Fragments
{
    private const int LargestFragment = 40;

    // Emission time is bounded by this: fragments of rarer shapes fall apart into single operations.
    private const int MostShapes = 32;
    private const int FragmentsBetweenPolls = 1 << 14;
    private const int Unclaimed = -1;

    private readonly ExpressionGraph _graph;
    private readonly GraphWalker _walker;
    private readonly ShapeWriter _writer;
    private readonly int[] _rootOf;
    private readonly bool[] _isInner;

    public Fragments(KernelGraph kernel, Action? poll)
    {
        _graph = kernel.Graph;
        _walker = new GraphWalker(_graph);
        _writer = new ShapeWriter(_graph, namesVariables: false);
        _rootOf = new int[_graph.Count];
        _isInner = new bool[_graph.Count];
        Cut(kernel);
        BreakUpRareShapes(kernel.Computed, poll);
        Roots = Array.FindAll(kernel.Computed, node => !_isInner[node]);
    }

    /// <summary>Each comes after those that it loads.</summary>
    public int[] Roots { get; }

    /// <summary>The code and loads of a fragment, valid until the next is written.</summary>
    public ShapeWriter Write(int root)
    {
        _isInner[root] = true;
        _writer.Write(_walker.Under([root], _isInner), [root]);
        _isInner[root] = false;
        return _writer;
    }

    // From the top down, a node joins its users' fragment if they all lie in the same one and there is room.
    private void Cut(KernelGraph kernel)
    {
        Array.Fill(_rootOf, Unclaimed);
        foreach (int output in kernel.Outputs)
        {
            _rootOf[output] = output;
        }

        int[] sizes = new int[_graph.Count];
        for (int i = kernel.Computed.Length - 1; i >= 0; i--)
        {
            int node = kernel.Computed[i];
            Operation operation = _graph.OperationOf(node);
            ReadOnlySpan<int> operands = _graph.OperandsOf(node);
            bool standsAlone = operation == Operation.Call || operands.Length == KernelGraph.WidestFold;
            if (standsAlone || Costs.IsDear(operation) || sizes[_rootOf[node]] >= LargestFragment)
            {
                _rootOf[node] = node;
            }

            int root = _rootOf[node];
            _isInner[node] = root != node;
            sizes[root] += operands.Length;
            foreach (int operand in operands)
            {
                bool isFree = _rootOf[operand] == Unclaimed || _rootOf[operand] == root;
                _rootOf[operand] = isFree && !standsAlone ? root : operand;
            }
        }
    }

    private void BreakUpRareShapes(int[] computed, Action? poll)
    {
        var rootsByShape = new Dictionary<Shape, List<int>>(Shape.Comparer);
        var byCode = rootsByShape.GetAlternateLookup<ReadOnlySpan<int>>();
        int written = 0;
        foreach (int root in computed.Where(node => !_isInner[node]))
        {
            if (written++ % FragmentsBetweenPolls == 0)
            {
                poll?.Invoke();
            }

            ReadOnlySpan<int> code = Write(root).Code;
            if (!byCode.TryGetValue(code, out List<int>? roots))
            {
                byCode[code] = roots = [];
            }

            roots.Add(root);
        }

        HashSet<int> rare =
        [
            .. rootsByShape.OrderByDescending(shape => (long)shape.Key.Length * shape.Value.Count)
                .Skip(MostShapes).SelectMany(shape => shape.Value),
        ];
        foreach (int node in computed)
        {
            _isInner[node] &= !rare.Contains(_rootOf[node]);
        }
    }
}
