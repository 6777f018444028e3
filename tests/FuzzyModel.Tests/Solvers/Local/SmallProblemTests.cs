using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Tests.Solvers.Local;

/// <summary>Each optimum is a closed form. Both methods must reach it, from each of a few starts.</summary>
public sealed class SmallProblemTests
{
    private static readonly double[][] Starts = [[0], [1.5, -2], [-7, 3, 9]];

    [Theory]
    [InlineData("var x, y; minimize (x - 3e7)^2 + 1e6*(y + 2e-5)^2 + 1;", 1)]
    [InlineData("var x, y; minimize 1e-9*(1 + (x - 3)^2 + (y - x)^2);", 1e-9)]
    [InlineData("var x in [0, 1e9]; var y in [-1e12, 1e12]; minimize (x - 2)^2 + (y - x)^2;", 0)]
    [InlineData("var x, y >= 0; minimize -3*x - 2*y; s.t. x + y <= 5e6; s.t. x <= 3e6; s.t. 2*x + 2*y <= 1e7;", -13e6)]
    [InlineData("var x, y; minimize -3*x - 4*y; s.t. x^2 + y^2 - 1e12 <= 0;", -5e6)]
    [InlineData("var x, y; minimize x^2 + y^2; s.t. x + y <= 1; s.t. x + y >= 1; s.t. 3*x + 3*y = 3;", 0.5)]
    [InlineData("var x, y >= 0; minimize 50*x - 200*x^0.5 + 3*y - 10*y^0.3;", -207)]
    [InlineData("var x, y in [0, 1]; minimize x*log(x) + y*log(y) + log(2); s.t. x + y = 1;", 0)]
    [InlineData("var x; minimize x + x^0.6 + 1;", 1)]
    public void Scale_degeneracy_and_infinite_slopes_do_no_harm(string source, double optimum) =>
        AssertBothMethodsReach(source, optimum);

    [Theory]
    [InlineData("var x, y; minimize abs(x - 1) + 2*abs(y - x) + 0.1*y;", 0.1)]
    [InlineData("var x, y; minimize max(x^2 + y^2, (x - 2)^2 + y^2);", 1)]
    [InlineData("var x, y; minimize -min(x, 2*y); s.t. x + y <= 3;", -2)]
    [InlineData("var x, y; minimize (x - 3)^2 + y^2; s.t. abs(x) + abs(y) <= 1;", 4)]
    [InlineData("var x; var y in [1, 3]; var z; minimize y*abs(x - 1) + y*abs(z - x^2) + y + (x - 1.1)^2;", 1.01)]
    [InlineData("var x, y; minimize (x - 3)^2 + y^2; s.t. abs(x - 1) + abs(y) = 1; s.t. x >= 1;", 1)]
    [InlineData("var x, y; minimize 3*sqrt(x^2 + y^2) + sqrt((x - 3)^2 + (y - 4)^2) + sqrt(x^2 + (y + 2)^2);", 7)]
    public void An_optimum_on_a_kink_is_finished_exactly(string source, double optimum) =>
        AssertBothMethodsReach(source, optimum);

    [Theory]
    [InlineData("var x in [1, 500]; minimize (if x < 100 then 30 else 10)*x + 5000/x; s.t. x >= 95;", 150, 1050)]
    [InlineData("var x in [0, 9]; minimize 5*floor(x) - x;", 3.5, 11)]
    [InlineData("var x in [0, 9]; minimize x - 5*ceil(x);", 3.5, -17)]
    public void An_optimum_at_a_jump_is_reached_from_its_side(string source, double start, double optimum)
    {
        var run = new LocalRun(source);

        run.From(start);

        run.AssertOptimum(optimum);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(-1, 2)]
    public void The_edge_of_a_domain_is_followed_even_from_outside(double x, double y)
    {
        var run = new LocalRun("var x, y in [-3, 3]; minimize sqrt(x - y) + (x + y - 1)^2;");

        run.From(x, y);

        run.AssertOptimum(0, 1e-6);
    }

    [Fact]
    public void A_kink_weighted_by_an_input_is_finished_exactly()
    {
        var graph = new ExpressionGraph();
        int x = graph.Variable(0);
        int kink = graph.Multiply(graph.Input(0), graph.Apply(Operation.Abs, graph.Subtract(x, graph.Constant(2))));
        var problem = new CrispProblem(graph, [false], 1, graph.Sum(kink, x), []);
        var run = new LocalRun(new CrispModel(problem, new ProblemData([3], [-10], [10])));

        Assert.Equal(LocalStatus.Converged, run.From(-6).Status);
        run.AssertOptimum(2, 1e-14);
    }

    [Fact]
    public void A_run_backs_away_from_a_corner_where_a_product_is_flat()
    {
        var run = new LocalRun("var a, b, c, d in [0, 10]; minimize a + b + c + d; s.t. a*b*c*d >= 1;");

        run.From(1, 2, 9, 3);

        run.AssertOptimum(4);
    }

    [Fact]
    public void Rows_keep_their_hold_on_an_objective_that_was_flat_at_the_start()
    {
        var run = new LocalRun("var x, y in [-20, 20]; minimize -exp(-(x^2 + y^2)/4); s.t. x + y = 2;");

        run.From(20, 19);

        run.AssertOptimum(-Math.Exp(-0.5));
    }

    // Meyer's thermistor fit, whose optimum is that of MGH10 in NIST's reference data sets.
    [Fact]
    public void A_long_narrow_valley_is_followed_to_its_end()
    {
        var run = new LocalRun("""
            param y[1..16] = [34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427,
                3820, 3307, 2872];
            var a, b, c; minimize sum((a*exp(b/(45 + 5*i + c)) - y[i])^2 for i in 1..16);
            """);

        run.From(0.02, 4000, 250);

        run.AssertOptimum(87.945855171);
    }

    [Theory]
    [InlineData("g05")]
    [InlineData("g07")]
    [InlineData("g10")]
    [InlineData("hs114")]
    [InlineData("welded_beam")]
    public void A_badly_scaled_public_problem_is_solved_from_the_middle_of_its_box(string name)
    {
        var problem = PublicProblem.Named(name);
        foreach (LocalRun run in (LocalRun[])[new(problem.Source), new(problem.Source + LocalRun.Ballast)])
        {
            LocalResult result = run.From([.. run.Data.Lower.Zip(run.Data.Upper, (low, high) => (low + high) / 2)]);

            Assert.Equal(LocalStatus.Converged, result.Status);
            run.AssertOptimum(problem.Optimum);
        }
    }

    private static void AssertBothMethodsReach(string source, double optimum)
    {
        foreach (LocalRun run in (LocalRun[])[new(source), new(source + LocalRun.Ballast)])
        {
            foreach (double[] start in Starts)
            {
                run.From(start);
                run.AssertOptimum(optimum);
            }
        }
    }
}
