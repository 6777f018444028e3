using FuzzyModel.Algebra;
using FuzzyModel.Linear;
using FuzzyModel.Solvers;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Tests.Linear;

public sealed class LinearSolverTests
{
    private static readonly LinearSolver Solver = new();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1e-12, 1)]
    [InlineData(1e25, 1e-14)]
    [InlineData(1e-150, 1e150)]
    public void Duals_are_per_unit_of_the_right_side_in_any_units(double row, double cost)
    {
        SolverResult result = new LinearDraft().Reals(2).Minimize([-3 * cost, -5 * cost])
            .AtMost([1, 0], 4).AtLeast([0, -2], -12).Equal([3 * row, 2 * row], 18 * row).Solve(Solver);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(-36, result.Objective / cost, 1e-10);
        Assert.Equal(0, result.Duals![0]);
        Assert.Equal(1.5, result.Duals[1] / cost, 1e-10);
        Assert.Equal(-1, result.Duals[2] * row / cost, 1e-10);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e12)]
    [InlineData(1e25)]
    public void Right_sides_and_bounds_may_be_extreme(double size)
    {
        SolverResult result = new LinearDraft().Reals(2, 0, 7 * size).Minimize([-3, -5])
            .AtMost([0, 2], 12 * size).AtMost([3, 2], 18.1 * size).Solve(Solver);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(-36.1, result.Objective / size, 1e-9);
    }

    [Fact]
    public void A_tiny_cost_beside_a_large_one_still_counts() => Assert.Equal(
        [1, 3],
        new LinearDraft().Reals(2, 0, 5).Minimize([1, -1e-9]).AtLeast([1, 0], 1).AtMost([1, 1], 4)
            .Solve(Solver).Point!);

    [Fact]
    public void Infeasible_wins_over_a_ray() => Assert.Equal(
        SolveStatus.Infeasible,
        new LinearDraft().Reals(3).Minimize([0, 0, -1]).AtMost([1, 1], 1).AtLeast([1, 1], 2).Solve(Solver).Status);

    [Theory]
    [InlineData(8, SolveStatus.Unbounded)]
    [InlineData(7, SolveStatus.Infeasible)]
    public void A_ray_counts_only_if_an_integer_point_exists(double right, SolveStatus expected) => Assert.Equal(
        expected, new LinearDraft().Integers(2).Minimize([-1, 0]).Equal([2, -2], right).Solve(Solver).Status);

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e9)]
    [InlineData(1e12)]
    [InlineData(1e15)]
    public void Nothing_leaks_through_a_closed_gate(double big)
    {
        // Opening the second site costs 50 + 2*3, and the first 100 + 3.
        SolverResult result = new LinearDraft().Reals(2).Integers(2, 0, 1).Minimize([1, 2, 100, 50])
            .AtMost([1, 0, -big, 0], 0).AtMost([0, 1, 0, -big], 0).AtLeast([1, 1], 3).Solve(Solver);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal([0, 3, 0, 1], result.Point!);
    }

    [Theory]
    [InlineData(1e6, 1e-3, false)]
    [InlineData(1e10, 1, false)]
    [InlineData(1e21, 1, false)]
    [InlineData(1e6, 1, true)]
    [InlineData(1e12, 0.125, true)]
    public void Big_coefficients_do_not_change_the_best_sites(double big, double demand, bool oneMeansClosed)
    {
        const int Sites = 6, Towns = 7, Routes = Sites * Towns;
        var random = new Random(4);
        double[] Numbers(int count, int most) => [.. Enumerable.Range(0, count).Select(_ => 1.0 + random.Next(most))];
        double[] Row(Func<int, double> coefficient) => [.. Enumerable.Range(0, Routes + Sites).Select(coefficient)];
        double[] freights = Numbers(Routes, 90), rents = Numbers(Sites, 60);
        double sign = oneMeansClosed ? -1 : 1;
        LinearDraft draft = new LinearDraft().Reals(Routes).Integers(Sites, 0, 1).Minimize(
            Row(k => k < Routes ? freights[k] / demand : sign * rents[k - Routes]), oneMeansClosed ? rents.Sum() : 0);
        foreach (int site in Enumerable.Range(0, Sites))
        {
            draft.AtMost(Row(k => k == Routes + site ? -sign * big : k / Towns == site ? 1 : 0), sign < 0 ? big : 0);
        }

        foreach (int town in Enumerable.Range(0, Towns))
        {
            draft.AtLeast(Row(k => k < Routes && k % Towns == town ? 1 : 0), demand);
        }

        double CostOf(int[] open) => open.Sum(site => rents[site])
            + Enumerable.Range(0, Towns).Sum(town => open.Min(site => freights[(site * Towns) + town]));
        double best = Enumerable.Range(1, (1 << Sites) - 1)
            .Min(set => CostOf([.. Enumerable.Range(0, Sites).Where(site => (set >> site & 1) == 1)]));
        SolverResult result = draft.Solve(Solver);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(best, result.Objective, 1e-7);
    }

    [Fact]
    public void A_cost_beyond_scip_is_solved_without_it() => Assert.Equal(
        13,
        new LinearDraft().Integers(2).Reals(1).Minimize([4, 5, 1e25]).AtLeast([2, 3, 1], 6.5).Solve(Solver).Objective);

    [Fact]
    public void Integers_beyond_counting_end_the_search_without_a_claim() => Assert.Equal(
        SolveStatus.NotFound,
        new LinearDraft().Integers(2).Minimize([-1, -1]).AtMost([2, 3], 1e25).AtLeast([0, 4], 3).Solve(Solver).Status);

    [Fact]
    public void Integer_optima_equal_those_of_enumeration()
    {
        var random = new Random(1);
        double[] Numbers(int size) => [.. Enumerable.Range(0, 4).Select(_ => random.Next(-size, size) / 2.0)];
        double[][] grid =
            [.. Enumerable.Range(0, 256).Select(k => new double[] { k & 3, k >> 2 & 3, k >> 4 & 3, k >> 6 })];
        for (int round = 0; round < 60; round++)
        {
            LinearDraft draft = new LinearDraft().Integers(4, 0, 3).Minimize(Numbers(2000), 1e6);
            for (int row = 0; row < 3; row++)
            {
                draft.With(Numbers(9), (Relation)random.Next(3), random.Next(-4, 5));
            }

            double best = grid.Where(draft.Admits).Select(draft.ObjectiveAt).DefaultIfEmpty(double.NaN).Min();
            SolverResult result = draft.Solve(Solver);
            Assert.Equal(double.IsNaN(best) ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
            Assert.Equal(best, result.Objective);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e7, 0)]
    [InlineData(1, 4)]
    [InlineData(1e4, 4)]
    public void An_objective_can_be_held_at_its_optimum(double size, int integers)
    {
        var random = new Random(2);
        double[] Numbers(double scale) => [.. Enumerable.Range(0, 12).Select(_ => scale * random.NextDouble())];
        for (int round = 0; round < 20; round++)
        {
            double[] costs = Numbers(-1000);
            LinearDraft draft = new LinearDraft().Integers(integers).Reals(12 - integers).Minimize(costs);
            for (int row = 0; row < 8; row++)
            {
                draft.AtMost(Numbers(10), 100 * size * (1 + random.NextDouble()));
            }

            double optimum = draft.Solve(Solver).Objective;
            Assert.Equal(SolveStatus.Optimal, draft.AtMost(costs, optimum).Minimize(Numbers(1)).Solve(Solver).Status);
            Assert.Equal(SolveStatus.Infeasible, draft.AtMost(costs, optimum * (1 + 1e-5)).Solve(Solver).Status);
        }
    }

    [Theory]
    [InlineData(StopReason.TimeLimit)]
    [InlineData(StopReason.Cancelled)]
    public void A_stopped_search_keeps_its_best_point(StopReason reason)
    {
        LinearDraft draft = MarketSplit(rows: 6, items: 50);
        TimeSpan patience = TimeSpan.FromSeconds(0.5);
        using var cancellation = new CancellationTokenSource(patience);
        Budget budget = reason == StopReason.Cancelled ? new(cancellation: cancellation.Token) : new(patience);
        SolverResult result = draft.Solve(Solver, budget, new double[50]);
        Assert.Equal((SolveStatus.Feasible, reason), (result.Status, budget.Stop));
    }

    // Cornuéjols and Dawande's family: small, yet far beyond branch and bound.
    private static LinearDraft MarketSplit(int rows, int items)
    {
        var random = new Random(3);
        LinearDraft draft = new LinearDraft().Integers(items, 0, 1);
        double[] costs = new double[items];
        for (int row = 0; row < rows; row++)
        {
            double[] weights = [.. Enumerable.Range(0, items).Select(_ => (double)random.Next(100))];
            draft.AtMost(weights, Math.Floor(weights.Sum() / 2));
            costs = [.. costs.Zip(weights, (cost, weight) => cost - weight)];
        }

        return draft.Minimize(costs);
    }
}
