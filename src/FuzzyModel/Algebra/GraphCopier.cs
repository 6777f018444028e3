using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

internal static class GraphCopier
{
    /// <summary>A new graph of what the roots reach. The roots are overwritten with their new nodes.</summary>
    /// <param name="source">Left as it is.</param>
    /// <param name="roots">Where to start.</param>
    /// <param name="widestFold">A sum, minimum or maximum with more operands becomes a balanced tree.</param>
    public static ExpressionGraph Reachable(ExpressionGraph source, Span<int> roots, int widestFold = int.MaxValue)
    {
        var copy = new ExpressionGraph();
        int[] image = new int[source.Count];
        List<int> operands = [];
        foreach (int node in new GraphWalker(source).Under(roots))
        {
            operands.Clear();
            foreach (int operand in source.OperandsOf(node))
            {
                operands.Add(image[operand]);
            }

            Operation operation = source.OperationOf(node);
            image[node] = operation switch
            {
                Operation.Constant => copy.Constant(source.ValueOf(node)),
                Operation.Variable => copy.Variable(source.IndexOf(node)),
                Operation.Quantity => copy.Quantity(source.IndexOf(node)),
                Operation.Input => copy.Input(source.IndexOf(node)),
                Operation.Sum or Operation.Min or Operation.Max =>
                    Tree(copy, operation, CollectionsMarshal.AsSpan(operands), widestFold),
                _ => copy.ApplyLike(source, node, CollectionsMarshal.AsSpan(operands)),
            };
        }

        foreach (ref int root in roots)
        {
            root = image[root];
        }

        return copy;
    }

    private static int Tree(ExpressionGraph graph, Operation fold, Span<int> operands, int width)
    {
        while (operands.Length > width)
        {
            int groups = 0;
            for (int start = 0; start < operands.Length; start += width)
            {
                Span<int> group = operands.Slice(start, Math.Min(width, operands.Length - start));
                operands[groups++] = group.Length == 1 ? group[0] : graph.Apply(fold, group);
            }

            operands = operands[..groups];
        }

        return graph.Apply(fold, operands);
    }
}
