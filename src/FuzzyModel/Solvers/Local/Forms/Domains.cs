using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>
/// Finds the arguments of roots, powers and logarithms that might turn negative. As variables with a bound, they let
/// a method move along the edge of the domain, and into it from outside.
/// </summary>
internal static class Domains
{
    /// <summary>The variables that are such arguments themselves, and only need the bound.</summary>
    public static int[] RiskyVariables(CrispProblem problem, Kinks kinks) =>
    [
        .. RiskyArguments(problem, kinks).Index()
            .Where(it => it.Item && problem.Graph.OperationOf(it.Index) == Operation.Variable)
            .Select(it => problem.Graph.IndexOf(it.Index)),
    ];

    /// <summary>Marks the other such arguments.</summary>
    public static void Mark(CrispProblem problem, Kinks kinks, LiftReason[] reasons)
    {
        bool[] isRisky = RiskyArguments(problem, kinks);
        for (int node = 0; node < reasons.Length; node++)
        {
            bool isFormula = problem.Graph.OperationOf(node) != Operation.Variable;
            if (isRisky[node] && isFormula && reasons[node] == LiftReason.None)
            {
                reasons[node] = LiftReason.Domain;
            }
        }
    }

    private static bool[] RiskyArguments(CrispProblem problem, Kinks kinks)
    {
        ExpressionGraph graph = problem.Graph;
        bool[] isRisky = new bool[graph.Count];
        bool[] mustBeDefined = new bool[graph.Count];
        mustBeDefined[problem.Objective] = true;
        foreach (Row row in problem.Rows)
        {
            mustBeDefined[row.Left] = mustBeDefined[row.Right] = true;
        }

        for (int node = graph.Count - 1; node >= 0; node--)
        {
            if (!mustBeDefined[node])
            {
                continue;
            }

            ReadOnlySpan<int> operands = graph.OperandsOf(node);
            foreach (int operand in graph.OperationOf(node) == Operation.If ? operands[..1] : operands)
            {
                mustBeDefined[operand] = true;
            }

            if (RefusesNegatives(graph, node))
            {
                isRisky[operands[0]] = kinks.Varies[operands[0]] && kinks.Ranges[operands[0]].Low < 0;
            }
        }

        return isRisky;
    }

    private static bool RefusesNegatives(ExpressionGraph graph, int node) => graph.OperationOf(node) switch
    {
        Operation.Sqrt or Operation.Log or Operation.Log10 => true,
        Operation.Power when graph.OperandsOf(node)[1] is var exponent =>
            graph.OperationOf(exponent) == Operation.Constant && !double.IsInteger(graph.ValueOf(exponent)),
        _ => false,
    };
}
