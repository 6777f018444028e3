using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>Where a matrix is not zero: each row has the entries from its start up to the next.</summary>
internal sealed record SparsePattern(int[] Starts, int[] Columns)
{
    /// <summary>The pattern of these gradients as rows, and the node of each entry.</summary>
    public static (SparsePattern Pattern, int[] Nodes) Of(IEnumerable<PartialDerivative[]> gradients)
    {
        (List<int> starts, List<int> columns, List<int> nodes) = ([0], [], []);
        foreach (PartialDerivative[] gradient in gradients)
        {
            foreach ((int variable, int node) in gradient)
            {
                columns.Add(variable);
                nodes.Add(node);
            }

            starts.Add(columns.Count);
        }

        return (new([.. starts], [.. columns]), [.. nodes]);
    }
}
