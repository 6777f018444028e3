using FuzzyModel.Solvers;

namespace FuzzyModel.Tests.Solvers.Annealing;

/// <summary>Small models that each hold one trap for a search. Optima are by hand.</summary>
public sealed class HardSpotTests
{
    public static TheoryData<string, double> Solvable => new()
    {
        { "var x in [0, 1]; minimize 5;", 5 },
        { "var x in [3, 3]; minimize -x^2;", -9 },
        { "var x; minimize ((x - 3e7)/1000)^2 + 1;", 1 },
        { "var x; minimize (x - 400)^2/50 - 10*cos(x - 400);", -10 },
        { "var x in [-5, 5]; minimize x*log(x);", -1 / Math.E },
        { "var x; minimize 1 + sqrt(x - 5000) + (x - 5000)^2;", 1 },
        { "var x; let f = (x^2 - 8)^2 + (x + 2)^2; minimize f; s.t. f >= 50;", 50 },
        { "var p, q, r >= 0; minimize -p*q*r; s.t. 2*p + 6*q + 3*r = 1; s.t. p >= q; s.t. q >= r;", -2.0 / 2187 },
        { "var x, y in [-9, 9]; minimize abs(x - 1) + abs(x - 3) + max(y - 2, 2 - y);", 2 },
        { "var x, y in [-50, 50]; minimize 1 + floor(x + 0.5)^2 + floor(y - 7.5)^2;", 1 },
        { "var x, y in [-99, 99]; minimize -exp(-(x - 40)^2 - (y + 20)^2);", -1 },
        { "var x in [0, 9]; minimize if x < 7 then 10 - x else x - 6;", 1 },
        { "var x in [0, 500]; minimize -exp(x);", -Math.Exp(500) },
        { "var x, y in [0, 4]; minimize -1/(x + y); s.t. x*y >= 1;", -0.5 },
        { "var x, y in [-2, 2]; minimize x*y; s.t. x^2 + y^2 = 2;", -1 },
        { "var x in [0, 1]; minimize 1 + ceil(x);", 1 },
        { "var x[1..6] in [0, 9]; minimize sum((if x[i] > 0 then 10 else 0) + (x[i] - i)^2 for i in 1..6);", 44 },
        { "var n, k integer >= 0; minimize exp(2*n^3);", 1 },
        { "var n integer; minimize (n - 12345.4)^2;", 0.16 },
        { "var n, m integer in [0, 99]; minimize n + m; s.t. 7*n + 11*m = 200;", 20 },
        { "var n integer in [0, 9]; var x; minimize (x - 2.6)^2 + 1; s.t. x = n/2;", 1.01 },
    };

    [Theory]
    [MemberData(nameof(Solvable))]
    public void Finds_the_optimum(string source, double optimum) => AssertSolves(source, optimum, polish: true, 1e-7);

    [Theory]
    [MemberData(nameof(Solvable))]
    public void Annealing_alone_comes_close(string source, double optimum) =>
        AssertSolves(source, optimum, polish: false, 1e-4);

    [Theory]
    [InlineData("var x, y; minimize x; s.t. x^2 + y^2 <= 1; s.t. x + y >= 3;")]
    [InlineData("var x, y; minimize x; s.t. (x - y)^2 + 1 <= x - y;")]
    [InlineData("var x, y; minimize x; s.t. sin(x + y)*cos(x + y) >= 0.6;")]
    [InlineData("var x; minimize log(-1 - x^2);")]
    public void Finds_nothing_where_nothing_is_feasible(string source)
    {
        SolverResult result = new AnnealedModel(source).Solve();
        Assert.Contains(result.Status, new[] { SolveStatus.NotFound, SolveStatus.Infeasible });
        Assert.Equal((null, false), (result.Point, result.RanAway));
    }

    [Theory]
    [InlineData("var x, y; minimize x + y;")]
    [InlineData("var x >= 1; minimize -log(x);")]
    [InlineData("var x, y >= 0; minimize -x*y; s.t. x = 2*y;")]
    [InlineData("var x; minimize x^3 - x;")]
    [InlineData("var n integer; minimize n;")]
    [InlineData("var x in [-1, 1]; minimize 1/x;")]
    public void Says_when_the_objective_runs_away(string source)
    {
        var model = new AnnealedModel(source);
        Assert.All(
            [model.Solve(), model.Solve(model.Request with { Polish = false })],
            result => Assert.Equal((SolveStatus.NotFound, true), (result.Status, result.RanAway)));
    }

    [Fact]
    public void An_objective_that_only_nears_a_limit_does_not_run_away() =>
        AssertSolves("var x >= 1; minimize 2 + 1/x;", 2, polish: true, 1e-6);

    private static void AssertSolves(string source, double optimum, bool polish, double tolerance)
    {
        var model = new AnnealedModel(source);
        SolverResult result = model.Solve(model.Request with { Polish = polish });
        Assert.Equal(SolveStatus.Feasible, result.Status);
        Assert.Equal(result.Objective, model.Model.ObjectiveIfFeasible(result.Point!));
        Assert.Equal(optimum, result.Objective, tolerance * Math.Abs(optimum));
    }
}
