using FuzzyModel.Algebra;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Assessing;

/// <summary>Decides from an interpreter's values whether a point may be called feasible.</summary>
internal sealed class PointCheck(Outline outline, bool isFromLinearSolver)
{
    private readonly SortedSet<int> _broken = [];

    public IReadOnlyList<int> Broken => [.. _broken];

    public double MaxViolation { get; private set; }

    /// <summary>The variables that break their bounds or integrality, which must hold exactly.</summary>
    public static IEnumerable<Variable> OutOfBounds(FlatModel model, double[] point) =>
        model.Variables.Where((variable, i) =>
            !(double.IsFinite(point[i]) && point[i] >= variable.Lower && point[i] <= variable.Upper)
            || (variable.IsInteger && !double.IsInteger(point[i])));

    /// <summary>Records whether a side holds, and returns its two values. An objective need only be defined.</summary>
    public (double Left, double Right) Check(int index, Interpreter values)
    {
        Side side = outline.Sides[index];
        double left = values[side.Left], right = values[side.Right ?? side.Left];
        double violation = Feasibility.Violation(left, side.Relation, right);
        MaxViolation = Math.Max(MaxViolation, violation);
        if (!Feasibility.Holds(left, side.Relation, right)
            && !(isFromLinearSolver && violation / LargestTerm(side, values) <= Feasibility.LinearTolerance))
        {
            _broken.Add(side.Statement);
        }

        return (left, right);
    }

    private double LargestTerm(Side side, Interpreter values)
    {
        ExpressionGraph graph = outline.Model.Graph;
        HashSet<int> seen = [.. side.Roots];
        Stack<int> pending = new(seen);
        double largest = 0;
        while (pending.TryPop(out int node))
        {
            if (graph.OperationOf(node) is not (Operation.Sum or Operation.Negate))
            {
                largest = Math.Max(largest, Math.Abs(values[node]));
                continue;
            }

            foreach (int term in graph.OperandsOf(node))
            {
                if (seen.Add(term))
                {
                    pending.Push(term);
                }
            }
        }

        return largest;
    }
}
