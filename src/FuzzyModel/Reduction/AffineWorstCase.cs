using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>
/// The worst of an expression that is affine in its open shares. Each share adds its coefficient where that is
/// harmful and nothing where it is not, which one extra variable captures, so a linear row stays linear.
/// </summary>
internal sealed class AffineWorstCase(Draft draft)
{
    private readonly ExpressionGraph _graph = draft.Graph;
    private readonly GraphWalker _walker = new(draft.Graph);

    /// <summary>The side's left node with the worst shares built in, and its right; null if it is not affine.</summary>
    public int[]? Close(int[] roots, bool atMost, int statement)
    {
        int[] nodes = [.. _walker.Under(roots)];
        if (OpenNodes(nodes) is not { } open)
        {
            return null;
        }

        List<int> harms = [];
        foreach (int coefficient in HarmsPerShare(nodes, open, roots, atMost))
        {
            int harm = draft.AddVariable($"guard{draft.Extras.Count + 1}", 0, double.PositiveInfinity);
            draft.Rows.Add(new(new Row(harm, Relation.AtLeast, coefficient), statement, RowKind.Definition, "_guard"));
            harms.Add(atMost ? harm : _graph.Negate(harm));
        }

        int[] closed = WithSharesAtZero(nodes, open, roots);
        closed[0] = _graph.Sum([closed[0], .. harms]);
        return closed;
    }

    private HashSet<int>? OpenNodes(int[] nodes)
    {
        HashSet<int> open = [];
        foreach (int node in nodes)
        {
            int[] operands = [.. _graph.OperandsOf(node)];
            int count = operands.Count(open.Contains);
            bool affine = _graph.OperationOf(node) switch
            {
                Operation.Sum or Operation.Negate => true,
                Operation.Multiply => count <= 1,
                Operation.Divide => !open.Contains(operands[1]),
                _ => count == 0,
            };
            if (!affine)
            {
                return null;
            }

            if (count > 0 || _graph.OperationOf(node) == Operation.Quantity)
            {
                open.Add(node);
            }
        }

        return open;
    }

    private List<int> HarmsPerShare(int[] nodes, HashSet<int> open, int[] roots, bool atMost)
    {
        Dictionary<int, List<int>> parts = open.ToDictionary(node => node, _ => new List<int>());
        for (int i = 0; i < roots.Length; i++)
        {
            parts.GetValueOrDefault(roots[i])?.Add(_graph.Constant(atMost == (i == 0) ? 1 : -1));
        }

        List<int> harms = [];
        foreach (int node in Enumerable.Reverse(nodes).Where(open.Contains))
        {
            int adjoint = _graph.Sum([.. parts[node]]);
            int[] operands = [.. _graph.OperandsOf(node)];
            for (int i = 0; i < operands.Length; i++)
            {
                parts.GetValueOrDefault(operands[i])?.Add(_graph.OperationOf(node) switch
                {
                    Operation.Negate => _graph.Negate(adjoint),
                    Operation.Multiply => _graph.Multiply(adjoint, operands[1 - i]),
                    Operation.Divide => _graph.Apply(Operation.Divide, adjoint, operands[1]),
                    _ => adjoint,
                });
            }

            if (operands.Length == 0)
            {
                harms.Add(adjoint);
            }
        }

        return harms;
    }

    private int[] WithSharesAtZero(int[] nodes, HashSet<int> open, int[] roots)
    {
        Dictionary<int, int> copies = [];
        int CopyOf(int node) => copies.GetValueOrDefault(node, node);
        foreach (int node in nodes.Where(open.Contains))
        {
            int[] operands = Array.ConvertAll(_graph.OperandsOf(node).ToArray(), CopyOf);
            copies[node] = operands.Length == 0 ? _graph.Constant(0) : _graph.ApplyLike(_graph, node, operands);
        }

        return Array.ConvertAll(roots, CopyOf);
    }
}
