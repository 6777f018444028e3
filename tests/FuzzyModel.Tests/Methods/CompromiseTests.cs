using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

/// <summary>Expected values are worked by hand.</summary>
public class CompromiseTests
{
    private const string TwoGoals = """
        var x, y in [0, 1];
        goal a weight 3: x >= ~(1 -> 0);
        goal b: y >= ~(1 -> 0);
        subject to x + y <= 1;
        """;

    public static TheoryData<SolverKind> Solvers => BothSolvers;

    [Theory]
    [MemberData(nameof(Solvers))]
    public void One_objective_is_scaled_between_its_optima_at_the_two_ends(SolverKind solver)
    {
        // x = 10/(1 + level) lies from 5 to 10, and (x - 5)/5 = level gives level^2 + 2*level - 1 = 0.
        Solution plan = Solve("var x >= 0; maximize z: x; subject to ~(1, 2, 3)*x <= 10;", solver: solver);

        Near(Math.Sqrt(2) - 1, plan.Satisfaction, 1e-8);
        Near(10, plan.Objectives["z"].Best);
        Near(5, plan.Objectives["z"].Worst);
        Assert.Equal(solver == SolverKind.Auto ? SolveStatus.Optimal : SolveStatus.Feasible, plan.Status);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void An_objective_goes_on_improving_once_its_goal_is_met(SolverKind solver)
    {
        Solution plan = Solve("var x in [0, 20]; maximize z: x; goal z >= ~(10 -> 8);", solver: solver);

        Assert.Equal(1, plan.Satisfaction);
        Near(20, plan.Objective);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void An_objective_that_no_bend_helps_is_simply_optimised(SolverKind solver)
    {
        Solution plan = Solve("var x in [0, 5]; maximize x; subject to x <= ~(10 -> 12);", solver: solver);

        Assert.Equal(1, plan.Satisfaction);
        Near(5, plan.Objective);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Without_objective_or_goal_the_highest_level_is_the_answer(SolverKind solver) => Near(
        0.25, Solve("var x; subject to x >= ~(10 -> 6); subject to x <= ~(4 -> 8);", solver: solver)
            .Satisfaction, 1e-8);

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Beside_one_objective_goals_reach_the_level_and_then_rise_for_free(SolverKind solver)
    {
        Solution plan = Solve(
            "var x, y, w in [0, 10]; maximize x; goal g: y >= ~(8 -> 0); goal h: w >= ~(8 -> 0); subject to x + y <= 10;",
            0.5,
            solver);

        Near(6, plan.Objective);
        Near(0.5, plan.Goals["g"].Membership);
        Near(1, plan.Goals["h"].Membership);
    }

    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(0.5, 0.5)]
    [InlineData(0.25, 1)]
    [InlineData(0, 1)]
    public void Gamma_trades_the_lowest_membership_against_the_weighted_mean(double gamma, double x)
    {
        // Raising x past a half changes the score by -gamma + (1 - gamma)/2, which is positive below a third.
        Near(x, Solve(TwoGoals, gamma: gamma)["x"]);
        Near(x, Solve(TwoGoals, solver: SolverKind.Anneal, gamma: gamma)["x"]);
    }

    [Theory]
    [InlineData(0.8, 0.5)]
    [InlineData(0.2, 1)]
    public void Without_a_level_gamma_counts_the_quantities_in_the_lowest(double gamma, double x)
    {
        Solution plan = Solve("var x in [0, 1]; goal g: x >= ~(1 -> 0); subject to x <= ~(0 -> 1);", gamma: gamma);

        Near(x, plan["x"]);
        Assert.Equal(SolverKind.Linear, plan.Solver);
    }

    [Fact]
    public void The_additive_method_uses_the_true_shapes()
    {
        // The slopes 2*exp(-2*x)/(1 - exp(-2)) and 1 meet at this x.
        Solution plan = Solve(
            "var x, y in [0, 1]; goal x >= ~exp(1 -> 0, 2); goal y >= ~(1 -> 0); subject to x + y <= 1;", gamma: 0);

        Near(Math.Log(2 / (1 - Math.Exp(-2))) / 2, plan["x"], 1e-5);
    }

    [Fact]
    public void Curved_goals_keep_a_linear_model_linear()
    {
        Solution plan = Solve(
            "var x, y >= 0; goal x >= ~hyperbolic(1 -> 0); goal y >= ~gauss(2, 1); subject to x + y <= 1.322589977;");

        // At one half the first needs 0.5, and the second 2 - sqrt(2 ln 2).
        Near(0.5, plan.Satisfaction);
        Assert.Equal((SolveStatus.Optimal, SolverKind.Linear), (plan.Status, plan.Solver));
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void The_payoff_table_takes_the_best_of_tied_optima(SolverKind solver)
    {
        Solution plan = Solve(
            "var x, y in [0, 4]; maximize a: x; maximize b: y; subject to x + y <= 6;", solver: solver);

        Near(2, plan.Objectives["a"].Payoff!["b"]);
        Near(2, plan.Objectives["b"].Worst);
        Near(0.5, plan.Satisfaction);
        Assert.Null(plan.Objective);
    }

    [Fact]
    public void A_large_constant_does_not_hide_what_bending_gains() =>
        Near(0.5, Solve("var x >= 0; maximize 1e9 + x; subject to x <= ~(1 -> 2);").Satisfaction);

    [Fact]
    public void Integers_make_the_highest_level_a_step()
    {
        // n = 3 needs 12, which is level 2/3 for the limit and (3 - 2)/(4 - 2) for the objective.
        Solution plan = Solve("var n integer >= 0; maximize n; subject to r: 4*n <= ~(10 -> 16);");

        Assert.Equal((3, SolveStatus.Optimal), (plan["n"], plan.Status));
        Near(0.5, plan.Satisfaction);
        Near(2.0 / 3, plan.Constraints["r"].Membership);
    }

    [Fact]
    public void A_row_that_is_tight_at_every_level_does_not_stop_the_search()
    {
        Solution plan = Solve(
            """
            var x >= 0; var shut in [0, 0]; var open binary;
            goal g: x >= ~(10 -> 0);
            subject to x <= ~(0 -> 10); subject to ~3*shut <= 0; subject to x <= ~(20 -> 30)*open;
            """);

        Near(0.5, plan.Satisfaction, 1e-8);
    }

    [Fact]
    public void An_objective_without_limit_at_level_zero_is_explained()
    {
        Solution plan = Solve("var x >= 0; maximize x; subject to ~(0, 1, 2)*x <= 1;");

        Assert.Equal(SolveStatus.Unbounded, plan.Status);
        Assert.Contains(
            plan.Diagnostics, diagnostic => diagnostic.Message.Contains("--alpha", StringComparison.Ordinal));
    }
}
