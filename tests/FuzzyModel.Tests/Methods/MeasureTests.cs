using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

/// <summary>Expected values are worked by hand from the definitions of the measures.</summary>
public class MeasureTests
{
    [Theory]
    [InlineData(Measure.Possibility, 0.5, 2.5 * 10 / 1.5)]
    [InlineData(Measure.Necessity, 0.5, 1.5 * 10 / 2.5)]
    [InlineData(Measure.Credibility, 0.25, 2.5 * 10 / 1.5)]
    [InlineData(Measure.Credibility, 0.75, 1.5 * 10 / 2.5)]
    [InlineData(Measure.Expected, 0.75, 2 * 10 / 2.25)]
    public void A_linear_model_stays_linear_under_every_measure(Measure measure, double level, double expected)
    {
        Solution plan = Solve(
            "var x >= 0; maximize ~(1, 2, 3)*x; subject to ~(1, 2, 3)*x <= 10;", level, measure: measure);

        Assert.Equal((SolveStatus.Optimal, measure, level), (plan.Status, plan.Measure, plan.Satisfaction));
        Near(expected, plan.Objective);
    }

    [Theory]
    [InlineData("maximize", 10.0 / 3)]
    [InlineData("minimize", -10)]
    public void Necessity_stays_linear_when_a_variable_may_have_either_sign(string sense, double expected)
    {
        Solution plan = Solve($"var x; {sense} x; subject to ~(-1, 2, 3)*x <= 10;", 1, measure: Measure.Necessity);

        Assert.Equal(SolveStatus.Optimal, plan.Status);
        Near(expected, plan.Objective);
    }

    [Fact]
    public void Under_necessity_each_row_fears_its_own_end_of_a_shared_parameter()
    {
        Solution plan = Solve(
            "param a = ~(1, 2, 3); var x, y >= 0; maximize x - y; subject to x <= a; subject to y >= a;",
            1,
            measure: Measure.Necessity);

        Near(1 - 3, plan.Objective);
    }

    [Theory]
    [InlineData(SolverKind.Auto)]
    [InlineData(SolverKind.Anneal)]
    public void A_worst_case_that_moves_with_the_plan_is_followed(SolverKind solver)
    {
        // For all angles in the first quadrant this is the unit disc.
        Solution plan = Solve(
            "param t = ~(0, 0.7, 1.5); var x, y >= 0; maximize 3*x + 4*y; subject to x*cos(t) + y*sin(t) <= 1;",
            1,
            solver,
            Measure.Necessity);

        Near(5, plan.Objective);
        Assert.Equal(SolveStatus.Feasible, plan.Status);
    }

    [Fact]
    public void The_objective_is_taken_at_its_worst_inside_the_cut()
    {
        Solution plan = Solve("var x in [0, 1]; maximize x + (~(0, 1, 4) - 3)^2;", 1, measure: Measure.Necessity);

        Near(1, plan.Objective);
    }

    [Fact]
    public void A_value_at_which_a_row_is_undefined_breaks_it_under_necessity()
    {
        Solution plan = Solve(
            "var x in [0, 10]; maximize x; subject to sqrt(~(4, 5, 6) - x) >= 0;", 1, measure: Measure.Necessity);

        Near(4, plan.Objective);
    }

    [Theory]
    [InlineData("maximize", 10.6)]
    [InlineData("minimize", 9.4)]
    public void Under_expected_an_equality_is_both_inequalities_at_half_the_level(string sense, double expected) =>
        Near(
        expected, Solve($"var x; {sense} x; subject to x = ~(8, 10, 12);", 0.4, measure: Measure.Expected).Objective);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Under_necessity_a_goal_has_the_membership_of_its_worst_case_on_either_side(bool reduce)
    {
        // The left side lies from x to 3*x, and x/10 = (20 - 3*x)/10 at x = 5.
        Solution plan = Model.Compile("var x >= 0; goal g: ~(1, 2, 3)*x = ~(0, 10, 20);")
            .Solve(new SolveOptions { Alpha = 1, Measure = Measure.Necessity, Reduce = reduce });

        Near(5, plan["x"]);
        Near(0.5, plan.Goals["g"].Membership);
    }

    [Fact]
    public void Expected_refuses_an_estimate_with_no_favourable_side()
    {
        Solution plan = Solve(
            "var x in [-1, 1]; maximize x;\nsubject to ~(1, 2, 3)*x <= 1;", 0.5, measure: Measure.Expected);

        Diagnostic error = Assert.Single(plan.Diagnostics);
        Assert.Equal((SolveStatus.Error, 2, 12), (plan.Status, error.Line, error.Column));
        Assert.Contains("~(1, 2, 3)", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Measure.Necessity, 0.5, 9)]
    [InlineData(Measure.Credibility, 0.5, 10)]
    [InlineData(Measure.Expected, 0.5, 10)]
    public void A_compromise_works_under_every_measure(Measure measure, double satisfaction, double objective)
    {
        Solution plan = Solve("var x >= 0; maximize x; subject to x <= ~(8, 10, 12);", measure: measure);

        Near(satisfaction, plan.Satisfaction);
        Near(objective, plan.Objective);
    }

    [Fact]
    public void An_optimistic_plan_shows_that_it_is_not_safe()
    {
        Solution plan = Solve(
            """
            var x >= 0; maximize z: ~(1, 2, 4)*x;
            subject to risky: x <= ~(8, 10, 12);
            subject to likely: x <= ~(10, 14, 16);
            subject to safe: x <= ~(11, 14, 16);
            """,
            0.5);

        Assert.Equal(
            [(0.5, 0), (1, 0.75), (1, 1)],
            plan.Constraints.Values.Select(constraint => (constraint.Possibility, constraint.Necessity)));
        Assert.Equal(
            [(0, new(11, 44)), (0.5, new(16.5, 33)), (1, new Interval(22, 22))], plan.Objectives["z"].Range);
    }

    [Fact]
    public void The_range_of_an_objective_includes_an_extreme_inside_the_cut()
    {
        Interval widest = Solve("var x in [0, 0]; minimize z: x + (~(0, 1, 4) - 3)^2;", 1)
            .Objectives["z"].Range[0].Values;

        Near(0, widest.Low);
        Near(9, widest.High);
    }
}
