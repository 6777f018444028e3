using System.Numerics;
using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Solvers.Annealing.Chains;
using FuzzyModel.Solvers.Local;
using FuzzyModel.Solvers.Local.Sqp;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>
/// What all solves of one problem share. The parts that an easy problem never needs are made on first use.
/// </summary>
internal sealed class Landscape : IPreparedProblem
{
    private readonly Lock _gate = new();
    private readonly Lazy<Partners> _partners;
    private readonly Lazy<LocalSolver> _projector;
    private readonly Lazy<CrispProblem> _capped;
    private Energy<Vector<double>>? _energy;

    public Landscape(CrispProblem given, Budget budget)
    {
        Given = given;
        int[] roots = [given.Objective, .. given.Rows.SelectMany(row => new[] { row.Left, row.Right })];
        GivenNodes = new GraphWalker(given.Graph).Under(roots).ToArray();
        Problem = Simplifier.Simplify(given, budget.ThrowIfInterrupted);
        Local = new LocalSolver(Problem);
        Integers = [.. Enumerable.Range(0, given.VariableCount).Where(variable => given.IsInteger[variable])];
        Cost = Costs.Of(Problem.Graph);
        DescentCost = EstimateDescentCost();
        _partners = new(() => new Partners(Problem));
        _projector = new(() => new LocalSolver(WithoutObjective(Problem)));
        _capped = new(() => WithCap(Problem));
    }

    public CrispProblem Given { get; }

    public int[] GivenNodes { get; }

    /// <summary>The problem, simplified.</summary>
    public CrispProblem Problem { get; }

    public LocalSolver Local { get; }

    public int[] Integers { get; }

    public bool HasIntegers => Integers.Length > 0;

    public bool HasReals => Integers.Length < Problem.VariableCount;

    /// <summary>The work of one evaluation.</summary>
    public double Cost { get; }

    /// <summary>The work of one evaluation in a descent, with its share of the linear algebra.</summary>
    public double DescentCost { get; }

    public Partners Partners => _partners.Value;

    /// <summary>Moves a point onto the rows, with no regard to the objective.</summary>
    public LocalSolver Projector => _projector.Value;

    /// <summary>The problem with one more input, and a last row that holds the objective to at most that.</summary>
    public CrispProblem Capped => _capped.Value;

    /// <exception cref="OperationCanceledException">The budget ran out while it was being compiled.</exception>
    public Energy<Vector<double>> Energy(Budget budget)
    {
        lock (_gate)
        {
            return _energy ??= new Energy<Vector<double>>(Problem, Partners, budget.ThrowIfInterrupted);
        }
    }

    public SolverResult Solve(SolverRequest request) => new Search(this, request).Run();

    private static CrispProblem WithoutObjective(CrispProblem problem)
    {
        ExpressionGraph graph = problem.Graph.Copy();
        return problem with { Graph = graph, Objective = graph.Constant(0) };
    }

    private static CrispProblem WithCap(CrispProblem problem)
    {
        ExpressionGraph graph = problem.Graph.Copy();
        var cap = new Row(problem.Objective, Relation.AtMost, graph.Input(problem.InputCount));
        return problem with { Graph = graph, InputCount = problem.InputCount + 1, Rows = [.. problem.Rows, cap] };
    }

    // Fitted to timings. The local method makes a variable and about two rows of each kink.
    private double EstimateDescentCost()
    {
        int kinks = Enumerable.Range(0, Problem.Graph.Count)
            .Count(node => Problem.Graph.OperationOf(node) is Operation.Abs or Operation.Min or Operation.Max);
        double variables = Problem.VariableCount + kinks, size = variables + Problem.Rows.Count + (2 * kinks);
        return variables > SqpMethod.MostVariables
            ? (20 * Cost) + (300 * size)
            : 500 + (4 * Cost) + (variables * size * (10 + (variables / 2)));
    }
}
