using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

public class PointEvaluationTests
{
    private static readonly Model Model =
        Model.Compile("var x in [0, 20]; maximize z: ~(1, 2, 3)*x; subject to cap: x <= ~(10 -> 14);");

    [Fact]
    public void Without_a_level_a_point_is_judged_at_the_highest_that_it_reaches()
    {
        Solution verdict = Model.Evaluate(At(11));

        Assert.Equal(SolveStatus.Feasible, verdict.Status);
        Near(0.75, verdict.Satisfaction);
        Near(2.25 * 11, verdict.Objective);
    }

    [Fact]
    public void A_point_that_misses_the_level_lists_what_fails()
    {
        Solution verdict = Model.Evaluate(At(13), new SolveOptions { Alpha = 0.5 });

        Assert.Equal((SolveStatus.Infeasible, "cap"), (verdict.Status, Assert.Single(verdict.Conflict).Name));
        Assert.Equal(
            (13, 12, 1), (verdict.Constraints["cap"].Left, verdict.Constraints["cap"].Right, verdict.MaxViolation));
    }

    [Fact]
    public void A_point_out_of_bounds_is_not_feasible()
    {
        Solution verdict = Model.Evaluate(At(-1));

        Assert.Equal((SolveStatus.Infeasible, "FZM5007"), (verdict.Status, Assert.Single(verdict.Diagnostics).Code));
    }

    [Fact]
    public void With_several_objectives_a_quantity_is_chosen_so_that_all_are_defined()
    {
        Model model = Model.Compile("var x; maximize a: sqrt(~(1, 2, 5) - x); minimize b: x;");

        Near(1, model.Evaluate(At(4), new SolveOptions { Alpha = 0 }).Objectives["a"].Value);
    }

    [Fact]
    public void A_point_needs_every_variable() =>
        Assert.Equal("FZM5006", Assert.Single(Model.Evaluate(new Dictionary<string, double>()).Diagnostics).Code);

    private static Dictionary<string, double> At(double x) => new() { ["x"] = x };
}
