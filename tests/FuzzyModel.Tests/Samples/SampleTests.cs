using FuzzyModel.SampleHost;
using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Samples;

// The optima are SciPy's for crisp equivalents that were derived apart from the library: linprog, for the depots over
// all 16 choices of sites; SLSQP for the portfolio; milp for the workshop.
public class SampleTests
{
    [Theory]
    [InlineData("feed/crisp", 1, Measure.Possibility, 292.5950078)]
    [InlineData("feed/fuzzy", 1, Measure.Possibility, 292.5950078)]
    [InlineData("feed/fuzzy", 0.5, Measure.Possibility, 282.4788896)]
    [InlineData("feed/fuzzy", 0.8, Measure.Necessity, 315.3867722)]
    [InlineData("production/production", 1, Measure.Possibility, 146950.6)]
    [InlineData("production/production", 0.5, Measure.Possibility, 135057.61)]
    [InlineData("production/production", 0.8, Measure.Necessity, 164403.32)]
    [InlineData("depots/depots", 1, Measure.Possibility, 24496)]
    [InlineData("depots/depots", 0.5, Measure.Possibility, 22972)]
    [InlineData("depots/depots", 0.8, Measure.Necessity, 28741.6)]
    [InlineData("portfolio/portfolio", 1, Measure.Possibility, 9.2779804)]
    [InlineData("portfolio/portfolio", 0.5, Measure.Possibility, 7.0730208)]
    [InlineData("portfolio/portfolio", 0.5, Measure.Necessity, 11.6519235)]
    public void A_sample_reaches_its_optimum(string name, double alpha, Measure measure, double optimum)
    {
        Model model = Model.Load(Repository.PathOf("samples", name + ".fzm"));
        Assert.Empty(model.Diagnostics);
        Near(optimum, model.Solve(new SolveOptions { Alpha = alpha, Measure = measure }).Objective);
    }

    [Fact]
    public void The_host_plans_from_its_own_objects()
    {
        var planner = new Planner(File.ReadAllText(Repository.PathOf("samples", "host", "week.fzm")), "week.fzm");
        var longer = new Dictionary<Station, double> { [Station.Joinery] = 400, [Station.Finishing] = 200 };
        Near(15354, planner.Plan(Workshop.Example).Objective);
        Near(17185, planner.Plan(Workshop.Example with { Available = longer }).Objective);
    }
}
