using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

public class DiagnosisTests
{
    [Theory]
    [InlineData(SolverKind.Auto)]
    [InlineData(SolverKind.Anneal)]
    public void A_level_out_of_reach_gives_the_highest_level_and_the_conflict(SolverKind solver)
    {
        Solution answer = Paper("infeasible-resources").Solve(new SolveOptions { Alpha = 0.9, Solver = solver });

        // 0.6*30 + 0.3*15 = 22.5 less a tenth of the give must meet 21 plus a tenth: 1.5 = 4.35*(1 - level).
        Near(1 - (1.5 / 4.35), answer.HighestLevel, 1e-8);
        Assert.Equal((SolveStatus.Infeasible, true), (answer.Status, answer.IsConflictProven));
        Assert.Equal([("r3", 8), ("r4", 9), ("r5", 10)], answer.Conflict.Select(member => (member.Name, member.Line)));
        Assert.Equal("subject to r4: x1 >= ~30;", answer.Conflict[1].SourceLine);
    }

    [Fact]
    public void The_highest_level_as_shown_has_a_plan()
    {
        Model model = Paper("infeasible-all");

        Assert.True(model.Solve(new() { Alpha = model.Solve(new() { Alpha = 1 }).HighestLevel }).HasPlan);
    }

    [Fact]
    public void A_linear_conflict_is_proven_in_a_nonlinear_model()
    {
        Solution answer = Solve(
            "var x, y; minimize sin(x*y); subject to a: x >= 2; subject to b: y <= 5; subject to c: x <= 1;");

        Assert.Equal((SolveStatus.Infeasible, true), (answer.Status, answer.IsConflictProven));
        Assert.Equal(["a", "c"], answer.Conflict.Select(member => member.Name));
    }

    [Fact]
    public void A_nonlinear_conflict_is_a_best_guess()
    {
        Solution answer = Solve(
            """
            var x, y, z; minimize x;
            subject to ball: x^2 + y^2 + z^2 <= 1; subject to loose: x <= 9; subject to far: x + y + z >= 1.8;
            """);

        Assert.Equal((SolveStatus.NotFound, false), (answer.Status, answer.IsConflictProven));
        Assert.Equal(["ball", "far"], answer.Conflict.Select(member => member.Name));
    }

    [Fact]
    public void A_goal_beyond_its_support_is_part_of_the_conflict()
    {
        Solution answer = Solve("var x; goal g: x >= ~(10 -> 8); subject to cap: x <= 5;");

        Assert.Null(answer.HighestLevel);
        Assert.Equal(["cap", "g"], answer.Conflict.Select(member => member.Name));
    }

    [Fact]
    public void An_infeasible_crisp_model_suggests_fuzzifying() => Assert.Contains(
        "--fuzzify",
        Assert.Single(Solve("var x; subject to x >= 2; subject to x <= 1;").Diagnostics).Message,
        StringComparison.Ordinal);

    [Fact]
    public void An_uncertain_equality_under_necessity_is_explained() => Assert.Equal(
        "FZM5013",
        Assert.Single(Solve("var x; maximize x; subject to x = ~10;", 0.5, measure: Measure.Necessity).Diagnostics)
            .Code);

    [Fact]
    public void An_objective_that_is_nowhere_defined_is_explained()
    {
        Solution answer = Solve("var x in [-2, -1]; minimize log(x);");

        Assert.Equal((SolveStatus.NotFound, "FZM5017"), (answer.Status, Assert.Single(answer.Diagnostics).Code));
    }
}
