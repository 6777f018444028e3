using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

public class SweepTests
{
    private static readonly double[] Tenths = [.. Enumerable.Range(0, 11).Select(step => step / 10.0)];

    [Fact]
    public void Levels_come_back_in_the_order_given_with_infeasible_ones_as_rows()
    {
        IReadOnlyList<Solution> rows = Paper("infeasible-resources").Sweep([0.6, 0.9, 0.1, 0.6]);

        Assert.Equal([0.6, 0.9, 0.1, 0.6], rows.Select(row => row.Alpha));
        Assert.Equal(
            [1608, null, 1743, 1608], rows
                .Select(row => row.Objective is { } value ? Math.Round(value, 6) : (double?)null));
        Assert.Equal(SolveStatus.Infeasible, rows[1].Status);
    }

    [Fact]
    public void A_nonlinear_sweep_finds_the_optimum_at_every_level()
    {
        // a*sqrt(x) - b*x is greatest at a^2/(4*b).
        IReadOnlyList<Solution> rows = Model.Compile("var x >= 0; maximize ~(8, 10, 12)*sqrt(x) - ~(1, 2, 3)*x;")
            .Sweep(Tenths);

        Assert.All(
            rows, row => Near(Math.Pow(12 - (2 * row.Alpha!.Value), 2) / (4 * (1 + row.Alpha.Value)), row.Objective));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_stricter_level_never_shows_a_better_objective(bool polish)
    {
        Model model = Model.Compile(
            "var x, y in [-9, 9]; maximize x*sin(3*x) + y*cos(2*y); subject to x^2 + y^2 <= ~(9 -> 60);");

        double?[] objectives =
            [.. model.Sweep(Tenths, new SolveOptions { Polish = polish }).Select(row => row.Objective)];

        Assert.DoesNotContain(null, objectives);
        Assert.Equal(objectives.OrderDescending(), objectives);
    }

    [Fact]
    public void The_threads_do_not_change_a_sweep()
    {
        Model model = Paper("sakawa-parameters");
        double[] PointsOn(int threads) =>
            [.. model.Sweep([0.1, 0.3, 0.6, 0.9], new SolveOptions { Threads = threads })
                .SelectMany(row => row.Variables.Values)];

        Assert.Equal(PointsOn(1), PointsOn(3));
    }

    [Fact]
    public void A_level_out_of_range_fails_the_whole_sweep() =>
        Assert.All(Paper("tanaka").Sweep([0.5, 2]), row => Assert.Equal(SolveStatus.Error, row.Status));
}
