using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Tests.Solvers;

/// <summary>Builds a linear problem from dense rows, and checks points against those rows alone.</summary>
internal sealed class LinearDraft
{
    public const double Infinity = double.PositiveInfinity;

    private readonly List<(double Lower, double Upper, bool IsInteger)> _variables = [];
    private readonly List<(double[] Coefficients, Relation Relation, double Right)> _rows = [];
    private double[] _costs = [];
    private double _constant;

    public ProblemData Data =>
        new([], [.. _variables.Select(item => item.Lower)], [.. _variables.Select(item => item.Upper)]);

    public CrispProblem Problem
    {
        get
        {
            var graph = new ExpressionGraph();
            int Term(double value, int index) => graph.Multiply(graph.Constant(value), graph.Variable(index));
            int Dot(double[] coefficients) => graph.Sum([.. coefficients.Select(Term)]);
            Row[] rows =
                [.. _rows.Select(row => new Row(Dot(row.Coefficients), row.Relation, graph.Constant(row.Right)))];
            int objective = graph.Sum(Dot(_costs), graph.Constant(_constant));
            return new CrispProblem(graph, [.. _variables.Select(item => item.IsInteger)], 0, objective, rows);
        }
    }

    public LinearDraft Reals(int count, double lower = 0, double upper = Infinity) => Add(count, (lower, upper, false));

    public LinearDraft Integers(int count, double lower = 0, double upper = Infinity) =>
        Add(count, (lower, upper, true));

    public LinearDraft Minimize(double[] costs, double constant = 0)
    {
        (_costs, _constant) = (costs, constant);
        return this;
    }

    public LinearDraft AtMost(double[] coefficients, double right) => With(coefficients, Relation.AtMost, right);

    public LinearDraft AtLeast(double[] coefficients, double right) => With(coefficients, Relation.AtLeast, right);

    public LinearDraft Equal(double[] coefficients, double right) => With(coefficients, Relation.Equal, right);

    public LinearDraft With(double[] coefficients, Relation relation, double right)
    {
        _rows.Add((coefficients, relation, right));
        return this;
    }

    /// <summary>Solves, and fails unless the result keeps the promises of <see cref="SolverResult"/>.</summary>
    public SolverResult Solve(ISolver solver, Budget? budget = null, params double[][] starts)
    {
        var request = new SolverRequest(Data, budget ?? new Budget()) { Starts = starts };
        SolverResult result = solver.Prepare(Problem, new Budget()).Solve(request);
        Assert.Equal(result.Status is SolveStatus.Optimal or SolveStatus.Feasible, result.Point is not null);
        if (result.Point is { } point)
        {
            Assert.True(Admits(point), $"({string.Join(", ", point)}) is not feasible.");
            Assert.Equal(ObjectiveAt(point), result.Objective, 1e-9 * Math.Max(1, Math.Abs(result.Objective)));
        }

        return result;
    }

    public double ObjectiveAt(double[] point) => Terms(_costs, point).Sum() + _constant;

    public bool Admits(double[] point) =>
        point.Length == _variables.Count
        && _variables.Zip(point).All(pair => pair.First.Lower <= pair.Second && pair.Second <= pair.First.Upper)
        && _variables.Zip(point).All(pair => !pair.First.IsInteger || double.IsInteger(pair.Second))
        && _rows.All(row => Feasibility.Violation(Terms(row.Coefficients, point).Sum(), row.Relation, row.Right)
            <= Feasibility.Tolerance * Terms(row.Coefficients, point).Append(1).Max(Math.Abs));

    private static IEnumerable<double> Terms(double[] coefficients, double[] point) =>
        coefficients.Zip(point, (coefficient, value) => coefficient * value);

    private LinearDraft Add(int count, (double Lower, double Upper, bool IsInteger) variable)
    {
        _variables.AddRange(Enumerable.Repeat(variable, count));
        return this;
    }
}
