using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Tests.Solvers.Local;

/// <summary>What a caller may rely on, whichever method runs.</summary>
public sealed class LocalSearchTests
{
    private const string Valley = "var x, y; minimize 100*(y - x^2)^2 + (1 - x)^2 + 1; s.t. x^2 + y^2 <= 9;";

    public static TheoryData<string> Ballasts => ["", LocalRun.Ballast];

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void Duals_are_the_change_of_the_objective_per_unit_of_the_right_side(string ballast)
    {
        var run = new LocalRun(
            $"var x, y, z; minimize x^2 + y^2 + z^2; s.t. x >= 2; s.t. y <= -3; s.t. z = 4; s.t. x <= 9; {ballast}");

        Assert.Equal(LocalStatus.Converged, run.From(1).Status);
        Assert.Equal([4, -6, 8, 0], run.Search.Duals.ToArray(), (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void Equal_bounds_hold_a_variable_for_that_run_only(string ballast)
    {
        var run = new LocalRun($"var x, y in [0, 9]; minimize (x - y)^2 + (y - 1)^2; {ballast}");

        run.Data.Lower[0] = run.Data.Upper[0] = 5;
        run.From(0);
        run.AssertOptimum(8);

        run.Data.Lower[0] = 0;
        run.From(0);
        run.AssertOptimum(0);
    }

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void A_variable_that_presses_on_a_bound_ends_exactly_on_it(string ballast)
    {
        var run = new LocalRun($"var x, y in [0.1, 0.7]; minimize x - y; {ballast}");

        run.From(0.3);

        Assert.Equal([0.1, 0.7], run.Point[..2]);
    }

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void A_run_allocates_nothing_and_does_not_depend_on_earlier_ones(string ballast)
    {
        var run = new LocalRun(PublicProblem.Named("l1_decay").Source + ballast);
        double[] start = [2, 1];
        LocalResult first = run.From(start);
        double[] point = [.. run.Point];
        run.From(9, 0, -4);

        long before = GC.GetAllocatedBytesForCurrentThread();
        LocalResult again = run.From(start);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(first, again);
        Assert.Equal(point, run.Point);
    }

    [Theory]
    [InlineData("var x, y; minimize x; s.t. x^2 + y^2 <= 1; s.t. x + y >= 3;", nameof(LocalStatus.Infeasible))]
    [InlineData("var x, y >= 0; minimize -x - y; s.t. x - y <= 1;", nameof(LocalStatus.RanAway))]
    [InlineData("var x >= 1; minimize -log(x);", nameof(LocalStatus.RanAway))]
    [InlineData("var x in [2, 3]; minimize asin(x);", nameof(LocalStatus.Undefined))]
    public void A_run_without_an_optimum_says_why_and_ends_soon(string source, string status)
    {
        foreach (LocalRun run in (LocalRun[])[new(source), new(source + LocalRun.Ballast)])
        {
            LocalResult result = run.From(2, 1);

            Assert.Equal(status, result.Status.ToString());
            Assert.InRange(result.Evaluations, 1, 1000);
        }
    }

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void A_limited_run_keeps_to_its_evaluations_and_is_no_worse_than_a_feasible_start(string ballast)
    {
        var run = new LocalRun(Valley + ballast) { Limits = new() { MaxEvaluations = 12 } };

        LocalResult result = run.From(-1, 1);

        Assert.Equal(LocalStatus.Limited, result.Status);
        Assert.InRange(result.Evaluations, 12, 15);
        Assert.True(result is { IsFeasible: true, Objective: <= 5 });
    }

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void A_cancelled_run_leaves_the_solver_usable(string ballast)
    {
        var run = new LocalRun(Valley + ballast) { Budget = new Budget(cancellation: new CancellationToken(true)) };
        Assert.Equal(LocalStatus.Limited, run.From(-1, 1).Status);

        run.Budget = new Budget();
        run.From(-1, 1);

        run.AssertOptimum(1);
    }

    [Theory]
    [MemberData(nameof(Ballasts))]
    public void A_run_that_settles_above_the_cutoff_ends_early(string ballast)
    {
        var run = new LocalRun(Valley + ballast);
        int full = run.From(-1, 1).Evaluations;

        run.Limits = new() { Cutoff = 0 };
        LocalResult result = run.From(-1, 1);

        Assert.Equal(LocalStatus.CutOff, result.Status);
        Assert.InRange(result.Evaluations, 1, full - 1);
    }
}
