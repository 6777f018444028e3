using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>Copies the expressions under some roots, with other nodes in place of some leaves.</summary>
/// <param name="source">The graph that holds the roots. Only the nodes that it has now can be copied.</param>
/// <param name="target">Receives the copies.</param>
/// <param name="only">If given, other nodes are not copied: the target must have them at the same indexes.</param>
internal sealed class Substitution(ExpressionGraph source, ExpressionGraph target, bool[]? only = null)
{
    private readonly GraphWalker _walker = new(source);
    private readonly int[] _copies = new int[source.Count];
    private int[] _operands = new int[4];

    /// <summary>The copies of the roots. <paramref name="replace"/> is asked about every leaf but constants.</summary>
    public int[] Apply(int[] roots, Func<int, int> replace)
    {
        foreach (int node in _walker.Under(roots, only))
        {
            _copies[node] = source.OperationOf(node) switch
            {
                Operation.Constant => target.Constant(source.ValueOf(node)),
                Operation.Variable or Operation.Quantity or Operation.Input => replace(node),
                _ => target.ApplyLike(source, node, CopiedOperands(node)),
            };
        }

        return Array.ConvertAll(roots, CopyOf);
    }

    private int CopyOf(int node) => only?[node] == false ? node : _copies[node];

    private ReadOnlySpan<int> CopiedOperands(int node)
    {
        ReadOnlySpan<int> operands = source.OperandsOf(node);
        _operands = _operands.Length < operands.Length ? new int[operands.Length] : _operands;
        for (int i = 0; i < operands.Length; i++)
        {
            _operands[i] = CopyOf(operands[i]);
        }

        return _operands.AsSpan(0, operands.Length);
    }
}
