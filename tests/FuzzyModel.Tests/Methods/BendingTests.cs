using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

/// <summary>Nothing bends without need. Expected values are worked by hand.</summary>
public class BendingTests
{
    public static TheoryData<SolverKind> Solvers => BothSolvers;

    [Theory]
    [InlineData("x <= ~(10 -> 1e12)", 1 - 40e-12)]
    [InlineData("x <= exp(~(0, 1, 31))", 1 - ((3.912023005 - 1) / 30))]
    [InlineData("x <= 1/~(-1, 1, 2)", 0.51)]
    public void A_side_that_is_huge_at_the_end_of_a_cut_bends_as_far_as_it_must(string row, double membership)
    {
        Solution plan = Solve($"var x >= 0; maximize x; subject to {row}; subject to x <= 50;", 0);

        Near(50, plan.Objective);
        Near(membership, plan.Satisfaction);
    }

    [Theory]
    [InlineData("x <= 1/~(0, 1, 2)")]
    [InlineData("x <= ~(0, 1, 2)^-1")]
    [InlineData("x <= 50/(~(0, 1, 2)*x)")]
    [InlineData("log(~(0, 1, 2)) <= 2 - x")]
    public void A_cut_that_ends_at_a_pole_is_used_short_of_it(string row) =>
        Near(10, Solve($"var x in [1, 10]; maximize x; subject to {row};", 0).Objective);

    [Theory]
    [MemberData(nameof(Solvers))]
    public void A_tight_row_takes_its_quantities_at_the_ends_of_their_cuts(SolverKind solver)
    {
        Solution plan = Solve("var x >= 0; maximize x; subject to r: ~(1, 2, 3)*x <= ~(10 -> 14);", 0.5, solver);

        Near(8, plan.Objective);
        Near(1.5, plan.Quantities[0].Value);
        Near(12, plan.Quantities[1].Value);
        Assert.Equal(0.5, plan.Constraints["r"].Membership, 1e-7);
        Near(1 / 1.5, plan.Constraints["r"].Dual);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void The_coefficient_of_an_unused_variable_does_not_bend(SolverKind solver)
    {
        Solution plan = Solve(
            "var x, y >= 0; maximize 5*x + y; subject to x + ~(1, 2, 3)*y <= ~(10 -> 12);", 0.5, solver);

        Assert.Equal((0, 2, 1), (plan["y"], plan.Quantities[0].Value, plan.Quantities[0].Membership));
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void Among_equally_good_plans_the_one_that_bends_least_is_taken(SolverKind solver)
    {
        Solution plan = Solve(
            """
            var x, y >= 0; maximize x + y;
            subject to total: x + y <= 10;
            subject to a: x <= ~(5 -> 10);
            subject to b: y <= ~(5 -> 10);
            """,
            0.2,
            solver);

        Near(10, plan.Objective);
        Near(1, plan.Satisfaction);
        Near(5, plan["x"]);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void An_equality_that_nothing_pulls_on_rests_at_its_core(SolverKind solver)
    {
        Solution plan = Solve("var x in [0, 1]; var y; maximize x; subject to y = ~(8, 10, 12);", 0.2, solver);

        Near(10, plan["y"]);
    }

    [Fact]
    public void A_row_with_a_shared_bent_parameter_spares_its_own_numbers()
    {
        Solution plan = Solve(
            """
            param a = ~(1, 2, 3); var x >= 0; maximize x;
            subject to tight: a*x <= 15;
            subject to other: a*x <= ~(15 -> 25);
            """,
            0.5);

        Assert.Equal([0.5, 1], plan.Quantities.Select(quantity => quantity.Membership));
        Assert.Equal(0.5, plan.Constraints["other"].Membership);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void An_equality_bends_only_as_far_as_it_must(SolverKind solver)
    {
        // (1 + m)*6 = 12 - 2*m has no root above 0.75, where the ends meet at 10.5.
        Solution plan = Solve("var x in [6, 6]; maximize x; subject to e: ~(1, 2, 3)*x = ~(8, 10, 12);", 0.1, solver);

        Near(0.75, plan.Constraints["e"].Membership);
        Near(10.5, plan.Constraints["e"].Left);
        Near(10.5, plan.Constraints["e"].Right);
    }

    [Fact]
    public void An_equality_that_holds_inside_the_cores_does_not_bend()
    {
        Solution plan = Solve("var x in [3.5, 3.5]; maximize x; subject to x = ~(1, 2, 4, 8);", 0.5);

        Near(3.5, plan.Quantities[0].Value, 1e-10);
        Assert.Equal(1, plan.Satisfaction);
    }

    [Theory]
    [InlineData("maximize", 22 / 1.5)]
    [InlineData("minimize", 9 / 2.5)]
    public void A_fuzzy_range_stays_linear(string sense, double expected)
    {
        Solution plan = Solve($"var x >= 0; {sense} x; subject to ~(10 -> 8) <= ~(1, 2, 3)*x <= ~(20 -> 24);", 0.5);

        Assert.Equal(SolveStatus.Optimal, plan.Status);
        Near(expected, plan.Objective);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(4)]
    [InlineData(100)]
    public void A_kept_quantity_returns_to_its_core_when_that_costs_nothing(double start)
    {
        Solution plan = Solve(
            RandomModels.Text($"param a = ~(1, 2, 3); var x in [0, 100] start {start};")
                + "maximize a*x; subject to a*x <= 10;",
            0.5);

        Near(10, plan.Objective);
        Near(1, plan.Satisfaction, 1e-5);
    }

    [Fact]
    public void A_smooth_optimum_that_any_value_allows_takes_the_most_likely()
    {
        Solution plan = Solve("param a = ~(1, 2, 6); var x in [0, 10] start 9; minimize (x - a)^2;", 0.2);

        Near(2, plan["x"], 1e-5);
        Assert.Equal(1, plan.Satisfaction);
    }

    [Fact]
    public void A_quantity_is_not_eliminated_where_its_end_would_leave_a_function_undefined()
    {
        // The objective likes a low value, but only the high end lets x reach 5.5.
        Solution plan = Solve("var x in [0, 10]; maximize x - sqrt(~(4, 5, 6) - x)/100;", 0.5);

        Near(5.5, plan.Objective, 1e-4);
    }

    [Fact]
    public void A_sign_given_by_a_constraint_is_enough_to_eliminate_a_coefficient()
    {
        Solution plan = Solve("var x; maximize x; subject to x >= 0; subject to ~(1, 2, 3)*x <= 3;", 0.5);

        Assert.Equal((SolveStatus.Optimal, SolverKind.Linear), (plan.Status, plan.Solver));
        Near(2, plan.Objective);
    }

    [Fact]
    public void An_equality_with_steps_is_not_split()
    {
        // Between the ends lie 4 and 5 but never 4.5, which two inequalities would allow.
        Solution plan = Solve("var x in [0, 4.5]; maximize x; subject to x = floor(~(3, 5, 7));", 0);

        Near(4, plan.Objective);
    }

    [Fact]
    public void A_target_shared_by_opposed_goals_has_one_value()
    {
        Solution plan = Solve(
            "param t = ~(0, 5, 10); var x in [0, 4]; var y in [6, 10]; goal a: x >= t; goal b: y <= t;");

        Assert.Equal(SolveStatus.Infeasible, plan.Status);
    }

    [Theory]
    [MemberData(nameof(Solvers))]
    public void The_worth_of_a_tolerance_is_its_price_times_its_bend(SolverKind solver)
    {
        Solution plan = Solve(
            "var x, y >= 0; maximize 3*x + y; subject to x <= ~(10 -> 12); subject to y <= ~(10 -> 20);", 0.5, solver);

        Near(3, plan.Quantities[0].Worth);
        Near(5, plan.Quantities[1].Worth);
    }

    [Fact]
    public void With_integers_the_worth_of_a_tolerance_comes_from_solving_without_it()
    {
        Solution plan = Solve("var n integer >= 0; maximize 7*n; subject to 4*n <= ~(10 -> 16);", 0.5);

        Near(7, plan.Quantities[0].Worth);
    }
}
