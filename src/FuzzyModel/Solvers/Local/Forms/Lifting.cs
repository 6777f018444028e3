using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

internal readonly record struct LiftedNode(int Node, LiftReason Reason, int Variable, int FirstRow, int EndRow);

/// <summary>
/// A problem with some nodes replaced by new variables and rows, which come after the original ones. No row says
/// "at least": such rows have their sides swapped.
/// </summary>
internal sealed class Lifting
{
    // Wide enough that rounding does not cross a jump, and narrow enough that a point on the jump still holds the row.
    private const double JumpMargin = 5e-13;

    private const int NodesBetweenPolls = 1 << 14;

    private readonly SimplifyingBuilder _builder = new();
    private readonly List<Row> _rows;
    private readonly List<LiftedNode> _nodes = [];
    private readonly int[] _image;

    public Lifting(CrispProblem problem, LiftReason[] reasons, Action poll)
    {
        (_rows, _image, VariableCount) = ([.. problem.Rows], new int[problem.Graph.Count], problem.VariableCount);
        for (int node = 0; node < reasons.Length; node++)
        {
            if (node % NodesBetweenPolls == 0)
            {
                poll();
            }

            _image[node] = Rebuild(problem.Graph, node, reasons[node]);
        }

        for (int row = 0; row < problem.Rows.Count; row++)
        {
            (int left, Relation relation, int right) = _rows[row];
            _rows[row] = relation == Relation.AtLeast
                ? new(_image[right], Relation.AtMost, _image[left])
                : new(_image[left], relation, _image[right]);
        }

        Objective = _image[problem.Objective];
    }

    public ExpressionGraph Graph => _builder.Graph;

    public int Objective { get; }

    public int VariableCount { get; private set; }

    public IReadOnlyList<Row> Rows => _rows;

    /// <summary>One for each new variable, each after those that it depends on.</summary>
    public IReadOnlyList<LiftedNode> Nodes => _nodes;

    private int Rebuild(ExpressionGraph source, int node, LiftReason reason)
    {
        int[] operands = [.. source.OperandsOf(node)];
        foreach (ref int operand in operands.AsSpan())
        {
            operand = _image[operand];
        }

        if (reason == LiftReason.None)
        {
            return _builder.ApplyLike(source, node, operands);
        }

        (int variable, int firstRow) = (_builder.Variable(VariableCount), _rows.Count);
        switch (reason)
        {
            case LiftReason.Kink:
                BoundByPieces(source.OperationOf(node), operands, variable);
                break;
            case LiftReason.Cone:
                _rows.Add(new(_builder.Divide(operands[0], variable), Relation.AtMost, variable));
                break;
            case LiftReason.Jump:
                KeepOnPiece(source.OperationOf(node), operands, variable);
                break;
            default:
                _rows.Add(new(_builder.ApplyLike(source, node, operands), Relation.Equal, variable));
                break;
        }

        _nodes.Add(new(node, reason, VariableCount++, firstRow, _rows.Count));
        return variable;
    }

    private void KeepOnPiece(Operation operation, int[] operands, int value)
    {
        if (operation is Operation.Less or Operation.LessOrEqual)
        {
            int sign = _builder.Sum(_builder.Scale(2, value), _builder.Constant(-1));
            KeepBelow(_builder.Multiply(sign, operands[0]), _builder.Multiply(sign, operands[1]));
            return;
        }

        double offset = operation == Operation.Floor ? 0 : operation == Operation.Ceil ? -1 : -0.5;
        KeepBelow(_builder.Sum(value, _builder.Constant(offset)), operands[0]);
        KeepBelow(operands[0], _builder.Sum(value, _builder.Constant(offset + 1)));
    }

    private void KeepBelow(int left, int right)
    {
        int size = _builder.Apply(Operation.Max, _builder.Constant(1), _builder.Apply(Operation.Abs, right));
        _rows.Add(new(_builder.Sum(left, _builder.Scale(JumpMargin, size)), Relation.AtMost, right));
    }

    private void BoundByPieces(Operation operation, int[] operands, int variable)
    {
        foreach (int piece in operation == Operation.Abs ? [operands[0], _builder.Negate(operands[0])] : operands)
        {
            _rows.Add(operation == Operation.Min
                ? new(variable, Relation.AtMost, piece)
                : new(piece, Relation.AtMost, variable));
        }
    }
}
