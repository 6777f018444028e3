using FuzzyModel.Algebra;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>
/// What the chains minimise: the objective plus each row's violation times a weight. The weights follow the
/// problem's variables as further variables, so that they can change during a run.
/// </summary>
internal sealed class Energy<T>(CrispProblem problem, Partners partners, Action? poll = null)
{
    public const int ObjectiveOutput = 1;

    /// <summary>
    /// From here on the outputs are the rows' excesses, which are positive where an inequality fails.
    /// </summary>
    public const int FirstRowOutput = 2;

    public CrispProblem Problem { get; } = problem;

    public Partners Partners => partners;

    /// <summary>Its rows leave little room for a variable to move alone.</summary>
    public bool NeedsTrades { get; } = problem.IsInteger.Contains(true)
        ? problem.Rows.Count > 0
        : problem.Rows.Any(row => row.Relation == Relation.Equal);

    public MoveKernel<T> Kernel { get; } = Compile(problem, poll);

    private static MoveKernel<T> Compile(CrispProblem problem, Action? poll)
    {
        ExpressionGraph graph = problem.Graph.Copy();
        int zero = graph.Constant(0), variableCount = problem.VariableCount;
        List<int> excesses = [], terms = [problem.Objective];
        foreach ((int left, Relation relation, int right) in problem.Rows)
        {
            int excess = relation == Relation.AtLeast ? graph.Subtract(right, left) : graph.Subtract(left, right);
            int violation = relation == Relation.Equal
                ? graph.Apply(Operation.Abs, excess)
                : graph.Apply(Operation.Max, excess, zero);
            terms.Add(graph.Multiply(graph.Variable(variableCount++), violation));
            excesses.Add(excess);
        }

        // Zero times infinity is undefined, so that overflow is never taken for progress.
        int total = terms.Count == 1 ? terms[0] : graph.Sum([.. terms]);
        int energy = graph.Sum(total, graph.Multiply(zero, total));
        return new(graph, [energy, problem.Objective, .. excesses], variableCount, problem.VariableCount, poll);
    }
}
