using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>
/// Proves convexity by the rules of composition. A convex problem has no other basin to look for, so its search can
/// end with the first descent that converges.
/// </summary>
internal sealed class Curvature(ExpressionGraph graph, Interval[] ranges)
{
    private readonly Bend[] _bends = new Bend[graph.Count];

    // For a product whose factors are all one expression, that expression; else the node itself.
    private readonly int[] _baseOf = new int[graph.Count];

    [Flags]
    private enum Bend : byte
    {
        Unknown = 0,
        Convex = 1,
        Concave = 2,
        Affine = Convex | Concave,
    }

    /// <param name="problem">Integrality is ignored.</param>
    /// <param name="ranges">The range of every node over a box that holds all feasible points.</param>
    public static bool IsConvex(CrispProblem problem, Interval[] ranges)
    {
        var curvature = new Curvature(problem.Graph, ranges);
        for (int node = 0; node < ranges.Length; node++)
        {
            curvature._baseOf[node] = node;
            curvature._bends[node] = curvature.BendOf(node);
        }

        return curvature.Is(problem.Objective, Bend.Convex) && problem.Rows.All(curvature.IsConvex);
    }

    private static Bend Flipped(Bend bend) => bend is Bend.Convex or Bend.Concave ? bend ^ Bend.Affine : bend;

    private bool Is(int node, Bend bend) => (_bends[node] & bend) == bend;

    private bool IsConvex(Row row) => row.Relation switch
    {
        Relation.AtMost => Is(row.Left, Bend.Convex) && Is(row.Right, Bend.Concave),
        Relation.AtLeast => Is(row.Left, Bend.Concave) && Is(row.Right, Bend.Convex),
        _ => Is(row.Left, Bend.Affine) && Is(row.Right, Bend.Affine),
    };

    // A range of no width proves a constant, even where it comes from a fixed variable.
    private bool IsFixed(int node) => ranges[node].Width == 0;

    private Bend BendOf(int node)
    {
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        return graph.OperationOf(node) switch
        {
            _ when operands.IsEmpty || AreFixed(operands) => Bend.Affine,
            Operation.Sum => Common(operands),
            Operation.Max => Common(operands) & Bend.Convex,
            Operation.Min => Common(operands) & Bend.Concave,
            Operation.Negate => Flipped(_bends[operands[0]]),
            Operation.Multiply => Product(node, operands[0], operands[1]),
            Operation.Divide when IsFixed(operands[1]) => Scaled(_bends[operands[0]], operands[1]),
            Operation.Divide when IsFixed(operands[0]) => Scaled(Power(operands[1], -1), operands[0]),
            Operation.Power when IsFixed(operands[1]) => Power(operands[0], ranges[operands[1]].Low),
            Operation.Sqrt or Operation.Log or Operation.Log10 => _bends[operands[0]] & Bend.Concave,
            Operation.Exp => _bends[operands[0]] & Bend.Convex,
            Operation.Abs => Even(operands[0]),
            _ => Bend.Unknown,
        };
    }

    private bool AreFixed(ReadOnlySpan<int> nodes)
    {
        foreach (int node in nodes)
        {
            if (!IsFixed(node) || !Is(node, Bend.Affine))
            {
                return false;
            }
        }

        return true;
    }

    private Bend Common(ReadOnlySpan<int> nodes)
    {
        Bend common = Bend.Affine;
        foreach (int node in nodes)
        {
            common &= _bends[node];
        }

        return common;
    }

    private Bend Scaled(Bend bend, int factor) => ranges[factor].Low >= 0 ? bend : Flipped(bend);

    private Bend Product(int node, int left, int right)
    {
        if (IsFixed(left) || IsFixed(right))
        {
            return IsFixed(left) ? Scaled(_bends[right], left) : Scaled(_bends[left], right);
        }

        if (_baseOf[left] != _baseOf[right])
        {
            return Bend.Unknown;
        }

        _baseOf[node] = _baseOf[left];
        return left == right ? Even(left) : Power(_baseOf[node], 2);
    }

    // A convex function that falls to the left of zero and rises to the right.
    private Bend Even(int operand) =>
        Is(operand, Bend.Affine)
        || (Is(operand, Bend.Convex) && ranges[operand].Low >= 0)
        || (Is(operand, Bend.Concave) && ranges[operand].High <= 0)
            ? Bend.Convex
            : Bend.Unknown;

    private Bend Power(int operand, double exponent) => exponent switch
    {
        > 0 and < 1 => _bends[operand] & Bend.Concave,
        _ when ranges[operand].Low < 0 => Bend.Unknown,
        >= 1 => _bends[operand] & Bend.Convex,
        _ => Flipped(_bends[operand] & Bend.Concave),
    };
}
