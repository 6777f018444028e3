using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

/// <summary>What the acceptance cases leave out. Optima are from SciPy's linear programming and closed forms.</summary>
public class PaperTests
{
    [Theory]
    [InlineData("tanaka", 664.3265054, 0.48895340)]
    [InlineData("carlsson-korhonen", 30.48, 0.40121982)]
    [InlineData("chanas", 1630, 0.52173913)]
    [InlineData("lai-hwang", 107.2285714, 0.5)]
    [InlineData("sakawa-linear", 23.14, 0.48846768)]
    [InlineData("delgado", 33.91666667, 0.44899257)]
    [InlineData("zimmermann", 3751985, 0.5)]
    [InlineData("infeasible-resources", 1608, 0.40489345)]
    [InlineData("infeasible-all", 1766.96, 0.45014530)]
    public void The_linear_examples_are_proven_optimal(string name, double atSixTenths, double satisfaction)
    {
        Solution atLevel = Paper(name).Solve(new SolveOptions { Alpha = 0.6 }), compromise = Paper(name).Solve();

        Assert.Equal((SolveStatus.Optimal, SolveStatus.Optimal), (atLevel.Status, compromise.Status));
        Near(atSixTenths, atLevel.Objective, 1e-8);
        Near(satisfaction, compromise.Satisfaction, 1e-8);
    }

    [Theory]
    [InlineData(0.6, 0.49185941, 2.75909968, SolverKind.Auto)]
    [InlineData(0.6, 0.49185941, 2.75909968, SolverKind.Anneal)]
    [InlineData(null, 0.28069252, 3.20214989, SolverKind.Auto)]
    [InlineData(null, 0.28069252, 3.20214989, SolverKind.Anneal)]
    public void Sakawas_three_objectives_meet_at_one_membership(
        double? level, double lowest, double x1, SolverKind solver)
    {
        Solution plan = Paper("sakawa-objectives").Solve(new SolveOptions { Alpha = level, Solver = solver });

        Assert.All(plan.Objectives.Values, objective => Near(lowest, objective.Membership));
        Near(x1, plan["x1"]);
    }

    [Fact]
    public void Plain_annealing_on_the_papers_own_form_beats_its_table()
    {
        Solution plan = Paper("tanaka").Solve(new SolveOptions { Alpha = 0.6, Reduce = false, Polish = false });

        Assert.Equal(SolverKind.Anneal, plan.Solver);
        Assert.InRange(plan.Objective!.Value, 644.708, 664.32651);
    }
}
