using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using static FuzzyModel.Tests.Solvers.LinearDraft;

namespace FuzzyModel.Tests.Solvers;

/// <summary>What every solver must do. The problems are linear, so that all can take them.</summary>
public abstract class SolverConformance
{
    private protected abstract ISolver Solver { get; }

    /// <summary>True if the solver proves its answers; one that does not must never claim to.</summary>
    protected abstract bool IsExact { get; }

    // The optimum is -36 at (2, 6).
    private static LinearDraft Workshop =>
        new LinearDraft().Reals(2).Minimize([-3, -5]).AtMost([1, 0], 4).AtMost([0, 2], 12).AtMost([3, 2], 18);

    [Fact]
    public void Finds_a_vertex() => AssertOptimum(-36, Workshop);

    [Fact]
    public void Keeps_the_constant_of_the_objective() => AssertOptimum(64, Workshop.Minimize([-3, -5], 100));

    [Fact]
    public void Meets_equalities_with_free_variables() => AssertOptimum(
        -1500,
        new LinearDraft().Reals(2, -Infinity).Minimize([1, 1]).Equal([1, -1], 500).AtLeast([0, 1], -1000));

    [Fact]
    public void Lands_exactly_on_bounds() => Assert.Equal(
        [0.1, 0.7, 2.5],
        new LinearDraft().Reals(2, 0.1, 0.7).Reals(1, 2.5, 2.5).Minimize([1, -1, 1]).Solve(Solver).Point!);

    [Fact]
    public void Solves_a_knapsack() => AssertOptimum(
        -21, new LinearDraft().Integers(4, 0, 1).Minimize([-8, -11, -6, -4]).AtMost([5, 7, 4, 3], 14));

    [Fact]
    public void Mixes_integers_and_reals() => AssertOptimum(
        -9.5, new LinearDraft().Integers(1).Reals(1).Minimize([-3, -1]).AtMost([2, 1], 6.5));

    [Fact]
    public void Keeps_integers_inside_fractional_bounds() =>
        AssertOptimum(-2, new LinearDraft().Integers(2, 0.5, 3.5).Minimize([1, -1]));

    [Fact]
    public void Takes_any_feasible_point_without_an_objective() =>
        AssertOptimum(0, new LinearDraft().Reals(2).Equal([1, 1], 7).AtLeast([1, -1], 3));

    [Fact]
    public void Solves_a_problem_without_variables() =>
        AssertOptimum(5, new LinearDraft().Minimize([], 5).AtMost([], 1));

    [Fact]
    public void Finds_nothing_where_rows_conflict() =>
        AssertNone(SolveStatus.Infeasible, Workshop.AtLeast([1, 1], 9));

    [Fact]
    public void Finds_nothing_where_an_empty_row_fails()
    {
        AssertNone(SolveStatus.Infeasible, Workshop.AtLeast([], 1));
        AssertNone(SolveStatus.Infeasible, new LinearDraft().AtLeast([], 1));
    }

    [Theory]
    [InlineData(2, 1, false)]
    [InlineData(0.2, 0.8, true)]
    [InlineData(Infinity, Infinity, false)]
    public void Finds_nothing_where_bounds_leave_no_value(double lower, double upper, bool whole) => AssertNone(
        SolveStatus.Infeasible,
        whole ? new LinearDraft().Integers(1, lower, upper) : new LinearDraft().Reals(1, lower, upper));

    [Fact]
    public void Finds_nothing_where_only_fractions_fit() =>
        AssertNone(SolveStatus.Infeasible, new LinearDraft().Integers(2, 0, 9).Equal([2, 2], 7));

    [Fact]
    public void Gives_no_point_when_the_objective_runs_away() =>
        AssertNone(SolveStatus.Unbounded, new LinearDraft().Reals(2).Minimize([-1, -1]).AtMost([1, -1], 1));

    [Fact]
    public void Finds_nothing_where_a_coefficient_is_undefined()
    {
        SolverResult result = Workshop.AtMost([double.NaN, 1], 5).Solve(Solver);
        Assert.Contains(result.Status, new[] { SolveStatus.NotFound, SolveStatus.Infeasible });
    }

    [Fact]
    public void Recovers_from_useless_starts() =>
        Assert.Equal(-36, Workshop.Solve(Solver, null, [double.NaN, 1], [-50, 1e9]).Objective, 1e-5);

    [Fact]
    public void Returns_a_feasible_start_when_cancelled()
    {
        var budget = new Budget(cancellation: new CancellationToken(canceled: true));
        SolverResult result = Workshop.Solve(Solver, budget, [1, 1]);
        Assert.Equal((SolveStatus.Feasible, StopReason.Cancelled), (result.Status, budget.Stop));
        Assert.InRange(result.Objective, -36, -8);
    }

    [Fact]
    public void Claims_nothing_when_time_is_up()
    {
        var budget = new Budget(TimeSpan.Zero);
        Assert.Contains(Workshop.Solve(Solver, budget).Status, new[] { SolveStatus.NotFound, SolveStatus.Feasible });
        Assert.Equal(StopReason.TimeLimit, budget.Stop);
    }

    [Fact]
    public void One_prepared_problem_serves_other_inputs_and_bounds_on_many_threads()
    {
        var graph = new ExpressionGraph();
        int x = graph.Variable(0), y = graph.Variable(1);
        Row row = new(graph.Sum(graph.Multiply(graph.Input(0), x), y), Relation.AtLeast, graph.Constant(100));
        var problem = new CrispProblem(graph, [false, false], 1, x, [row]);
        IPreparedProblem prepared = Solver.Prepare(problem, new Budget());
        Parallel.For(1, 9, k =>
        {
            SolverResult result = prepared.Solve(new SolverRequest(new([k], [0, 0], [200, k]), new Budget()));
            Assert.Equal((100.0 - k) / k, result.Objective, 1e-5);
        });
    }

    [Fact]
    public void Breaks_ties_the_same_way_on_any_number_of_threads()
    {
        LinearDraft tied = new LinearDraft().Integers(2, 0, 9).Reals(2, 0, 9).Minimize([1, 1, 1, 1])
            .AtLeast([1, 1, 1, 1], 7.5);
        IPreparedProblem prepared = Solver.Prepare(tied.Problem, new Budget());
        double[] On(int threads) => prepared.Solve(new(tied.Data, new Budget()) { Threads = threads }).Point!;
        Assert.Equal(On(1), On(3));
    }

    private void AssertOptimum(double expected, LinearDraft draft)
    {
        var budget = new Budget();
        SolverResult result = draft.Solve(Solver, budget);
        Assert.Equal(IsExact ? SolveStatus.Optimal : SolveStatus.Feasible, result.Status);
        Assert.Equal(expected, result.Objective, (IsExact ? 1e-12 : 1e-6) * Math.Max(1, Math.Abs(expected)));
        Assert.Equal(StopReason.Converged, budget.Stop);
    }

    private void AssertNone(SolveStatus proven, LinearDraft draft) =>
        Assert.Contains(draft.Solve(Solver).Status, new[] { proven, IsExact ? proven : SolveStatus.NotFound });
}
