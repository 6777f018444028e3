using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>A node that became a variable. Its rows define it, or bound it by each piece of a kink.</summary>
internal readonly record struct LiftedNode(int Node, Interval Range, int FirstRow, int EndRow, bool IsUnclearKink);

/// <summary>
/// A problem with some nodes replaced by new variables and rows, which come after the original ones. No row says
/// "at least": such rows have their sides swapped.
/// </summary>
internal sealed class Lifting
{
    private readonly List<Row> _rows;
    private readonly List<LiftedNode> _nodes = [];
    private readonly int[] _image;

    public Lifting(CrispProblem problem, Kinks kinks, bool liftsUnclear, bool liftsWide)
    {
        ExpressionGraph source = problem.Graph;
        bool[] isKink = [.. Enumerable.Range(0, source.Count).Select(kinks.KindOf)
            .Select(kind => kind == KinkKind.Pressed || (liftsUnclear && kind == KinkKind.Unclear))];
        bool[] isLifted = [.. isKink];
        if (liftsWide)
        {
            WideNodes.Mark(problem, kinks.Varies, isLifted);
        }

        (_rows, _image, VariableCount) = ([.. problem.Rows], new int[source.Count], problem.VariableCount);
        var builder = new SimplifyingBuilder();
        for (int node = 0; node < source.Count; node++)
        {
            int[] operands = Array.ConvertAll(source.OperandsOf(node).ToArray(), operand => _image[operand]);
            _image[node] = isLifted[node] ? builder.Variable(VariableCount++) : builder.ApplyLike(source, node, operands);
            int firstRow = _rows.Count;
            if (isKink[node])
            {
                BoundByPieces(builder, source.OperationOf(node), operands, _image[node]);
                _nodes.Add(new(node, kinks.Ranges[node], firstRow, _rows.Count, kinks.KindOf(node) == KinkKind.Unclear));
            }
            else if (isLifted[node])
            {
                _rows.Add(new(builder.ApplyLike(source, node, operands), Relation.Equal, _image[node]));
                _nodes.Add(new(node, Interval.Everything, firstRow, _rows.Count, IsUnclearKink: false));
            }
        }

        for (int row = 0; row < problem.Rows.Count; row++)
        {
            (int left, Relation relation, int right) = _rows[row];
            _rows[row] = relation == Relation.AtLeast
                ? new(_image[right], Relation.AtMost, _image[left])
                : new(_image[left], relation, _image[right]);
        }

        (Graph, Objective) = (builder.Graph, _image[problem.Objective]);
    }

    public ExpressionGraph Graph { get; }

    public int Objective { get; }

    public int VariableCount { get; }

    public IReadOnlyList<Row> Rows => _rows;

    /// <summary>One for each new variable, in order.</summary>
    public IReadOnlyList<LiftedNode> Nodes => _nodes;

    private void BoundByPieces(SimplifyingBuilder builder, Operation operation, int[] operands, int variable)
    {
        foreach (int piece in operation == Operation.Abs ? [operands[0], builder.Negate(operands[0])] : operands)
        {
            _rows.Add(operation == Operation.Min
                ? new(variable, Relation.AtMost, piece)
                : new(piece, Relation.AtMost, variable));
        }
    }
}
