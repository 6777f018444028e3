namespace FuzzyModel.Algebra;

/// <summary>
/// Minimise <paramref name="Objective"/> subject to <paramref name="Rows"/>. The numbers that change from one solve
/// to the next are in a <see cref="ProblemData"/>, so a problem is compiled once. The graph is not simplified, and
/// may hold many nodes that the objective and the rows never reach.
/// </summary>
/// <param name="Graph">Must not be added to: take a copy.</param>
/// <param name="IsInteger">One entry for each variable.</param>
/// <param name="InputCount">How many inputs each solve gives.</param>
/// <param name="Objective">The node to minimise; a constant when any feasible point will do.</param>
/// <param name="Rows">The constraints.</param>
internal sealed record CrispProblem(
    ExpressionGraph Graph, bool[] IsInteger, int InputCount, int Objective, IReadOnlyList<Row> Rows)
{
    public int VariableCount => IsInteger.Length;
}

internal readonly record struct Row(int Left, Relation Relation, int Right);

/// <summary>The inputs and the variables' bounds for one solve. Bounds may be infinite, equal or crossed.</summary>
internal sealed record ProblemData(double[] Inputs, double[] Lower, double[] Upper);
