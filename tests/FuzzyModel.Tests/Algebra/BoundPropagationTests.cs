using FuzzyModel.Algebra;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Tests.Algebra;

public sealed class BoundPropagationTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData("var x, y >= 0; s.t. 2*x + 3*y <= 12;", 0, 6)]
    [InlineData("var x, y; s.t. x^2 + y^2 <= 9;", -3, 3)]
    [InlineData("var x >= 0; s.t. x*x >= 4;", 2, Infinity)]
    [InlineData("var x, y; s.t. sqrt(x - 1) <= y;", 1, Infinity)]
    [InlineData("var x; s.t. log(x) <= 0;", 0, 1)]
    [InlineData("var x; s.t. x^1.5 <= 8;", 0, 4)]
    [InlineData("var x; s.t. 2^x <= 8;", -Infinity, 3)]
    [InlineData("var x; s.t. max(abs(x - 1), 0) <= 2;", -1, 3)]
    [InlineData("var x; var y in [2, 4]; s.t. x/y = 3;", 6, 12)]
    [InlineData("var x integer; s.t. 0.1*x <= 0.3; s.t. 2*x >= 1;", 1, 3)]
    [InlineData("var x, y, z; s.t. x = y + 1; s.t. y = 2*z; s.t. z >= 1; s.t. z <= 2;", 3, 5)]
    [InlineData("var x; s.t. (if x > 0 then sqrt(x) else 0) <= 1;", -Infinity, Infinity)]
    public void The_first_variable_gets_the_range_that_the_rows_imply(string source, double low, double high)
    {
        Interval range = Tighten(source)![0];

        Assert.Equal(low, range.Low, 1e-12);
        Assert.Equal(high, range.High, 1e-12);
    }

    [Theory]
    [InlineData("var x; s.t. x >= 0;")]
    [InlineData("var x; s.t. -3*x <= 0;")]
    [InlineData("var x; var y >= 1; s.t. x + 1 >= y;")]
    public void A_sign_is_exact(string source) => Assert.Equal(new Interval(0, Infinity), Tighten(source)![0]);

    [Theory]
    [InlineData("var x, y in [0, 1]; s.t. x + y >= 3;")]
    [InlineData("var x; s.t. x >= 2; s.t. x <= 1;")]
    [InlineData("var x; s.t. x^2 <= -1;")]
    [InlineData("var x integer; s.t. 2*x = 1;")]
    public void An_empty_box_is_proven(string source) => Assert.Null(Tighten(source));

    [Theory]
    [InlineData("var x in [0, 0.1]; var y in [0, 0.7]; s.t. x + y >= 0.8;")]
    [InlineData("var x; s.t. x >= 1; s.t. x <= 1 - 1e-9;")]
    [InlineData("var x integer; s.t. 0.1*x = 0.3;")]
    public void Rows_that_hold_within_the_tolerance_are_not_called_empty(string source) =>
        Assert.NotNull(Tighten(source));

    [Fact]
    public void A_feasible_point_is_never_cut_off()
    {
        int narrowed = 0;
        for (int seed = 0; seed < 4000; seed++)
        {
            var random = new RandomExpressions(seed);
            int[] sides = [random.Next(3), random.Next(3), random.Next(2)];
            (double[] point, double[] inputs) = (random.Point(3, edges: true), random.Point(2));
            Interpreter values = new Interpreter(random.Graph) { Variables = point, Inputs = inputs }.EvaluateAll();
            Row[] rows = [.. sides.Where(side => double.IsFinite(values[side]))
                .Select((side, i) => new Row(side, (Relation)((seed + i) % 3), random.Graph.Constant(values[side])))];
            Interval box = seed % 2 == 0 ? new(-4, 4) : Interval.Everything;
            Interval[] ranges = [box, box, box];

            bool isPossible = BoundPropagation.Tighten(
                random.Graph, rows, ranges, [], Array.ConvertAll(inputs, Interval.Point), new bool[3]);

            Assert.True(isPossible && point.Zip(ranges).All(it => it.Second.Contains(it.First)), $"Seed {seed}.");
            narrowed += ranges.Count(range => range != box);
        }

        Assert.InRange(narrowed, 2000, int.MaxValue);
    }

    private static Interval[]? Tighten(string source)
    {
        (CrispProblem problem, ProblemData data) = CrispModel.Parse($"{source} minimize 0;");
        Interval[] ranges = [.. data.Lower.Zip(data.Upper, (low, high) => new Interval(low, high))];
        return BoundPropagation.Tighten(problem.Graph, problem.Rows, ranges, [], [], problem.IsInteger) ? ranges : null;
    }
}
