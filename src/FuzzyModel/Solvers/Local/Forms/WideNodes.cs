using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>
/// Finds the nodes that would make derivatives dense: those that depend on many variables, and are shared or feed
/// something nonlinear, as the sum does in <c>sum(x)^2</c>. Given a variable and a row each, they keep all sparse.
/// </summary>
internal static class WideNodes
{
    private const int NarrowWidth = 12;

    public static void Mark(CrispProblem problem, bool[] varies, LiftReason[] reasons)
    {
        ExpressionGraph graph = problem.Graph;
        int[] uses = CountUses(problem, varies, reasons);

        // The leaves and lifted nodes that a node depends on; null if they are too many.
        int[]?[] supports = new int[graph.Count][];
        var union = new List<int>();
        for (int node = 0; node < graph.Count; node++)
        {
            bool isVariable = graph.OperationOf(node) == Operation.Variable;
            supports[node] = isVariable ? [node] : Union(graph, node, supports, union);
            if (reasons[node] == LiftReason.None && supports[node] is null && uses[node] > 1)
            {
                reasons[node] = LiftReason.Width;
            }

            supports[node] = reasons[node] == LiftReason.None ? supports[node] : [node];
        }
    }

    // A nonlinear use counts double.
    private static int[] CountUses(CrispProblem problem, bool[] varies, LiftReason[] reasons)
    {
        ExpressionGraph graph = problem.Graph;
        int[] uses = new int[graph.Count];
        foreach (Row row in problem.Rows)
        {
            uses[row.Left]++;
            uses[row.Right]++;
        }

        for (int node = 0; node < graph.Count; node++)
        {
            ReadOnlySpan<int> operands = graph.OperandsOf(node);
            bool isLinear = reasons[node] is LiftReason.Kink or LiftReason.Jump || graph.OperationOf(node) switch
            {
                Operation.Sum or Operation.Negate => true,
                Operation.Multiply => !varies[operands[0]] || !varies[operands[1]],
                Operation.Divide => !varies[operands[1]],
                _ => false,
            };
            foreach (int operand in operands)
            {
                uses[operand] += isLinear ? 1 : 2;
            }
        }

        return uses;
    }

    private static int[]? Union(ExpressionGraph graph, int node, int[]?[] supports, List<int> union)
    {
        union.Clear();
        int[] largest = [];
        foreach (int operand in graph.OperandsOf(node))
        {
            if (supports[operand] is not { } support || union.Count > NarrowWidth)
            {
                return null;
            }

            largest = support.Length > largest.Length ? support : largest;
            foreach (int leaf in support)
            {
                if (!union.Contains(leaf))
                {
                    union.Add(leaf);
                }
            }
        }

        return union.Count > NarrowWidth ? null : union.Count == largest.Length ? largest : [.. union];
    }
}
