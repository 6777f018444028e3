using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>
/// Lists the nodes under some roots, without recursion and in time proportional to what it lists. Reuse one walker
/// for many walks; it is not safe to share between threads.
/// </summary>
internal sealed class GraphWalker(ExpressionGraph graph)
{
    private readonly List<int> _order = [];
    private readonly Stack<(int Node, int NextOperand)> _path = new();
    private int[] _lastWalk = [];
    private int _walk;

    /// <summary>Each node once, after its operands. The result is valid until the next walk.</summary>
    /// <param name="roots">Where to start.</param>
    /// <param name="only">If given, nodes that are false in it are neither listed nor entered.</param>
    public ReadOnlySpan<int> Under(ReadOnlySpan<int> roots, bool[]? only = null)
    {
        if (_lastWalk.Length < graph.Count)
        {
            Array.Resize(ref _lastWalk, Math.Max(graph.Count, 2 * _lastWalk.Length));
        }

        _walk++;
        _order.Clear();
        foreach (int root in roots)
        {
            if (TryEnter(root, only))
            {
                Descend(root, only);
            }
        }

        return CollectionsMarshal.AsSpan(_order);
    }

    private void Descend(int root, bool[]? only)
    {
        _path.Push((root, 0));
        while (_path.TryPop(out var step))
        {
            ReadOnlySpan<int> operands = graph.OperandsOf(step.Node);
            int next = step.NextOperand;
            while (next < operands.Length && !TryEnter(operands[next], only))
            {
                next++;
            }

            if (next == operands.Length)
            {
                _order.Add(step.Node);
            }
            else
            {
                _path.Push((step.Node, next + 1));
                _path.Push((operands[next], 0));
            }
        }
    }

    private bool TryEnter(int node, bool[]? only)
    {
        if (_lastWalk[node] == _walk || only?[node] == false)
        {
            return false;
        }

        _lastWalk[node] = _walk;
        return true;
    }
}
