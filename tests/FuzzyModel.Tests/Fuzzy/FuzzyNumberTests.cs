using FuzzyModel.Algebra;
using FuzzyModel.Reduction;

namespace FuzzyModel.Tests.Fuzzy;

public class FuzzyNumberTests
{
    private static readonly Dictionary<string, FuzzyNumber> Shapes = new FuzzyNumber[]
    {
        FuzzyNumber.Triangle(12, 15, 20),
        FuzzyNumber.Trapezoid(1, 3, 4, 5),
        FuzzyNumber.Gauss(15, 2),
        FuzzyNumber.Points((10, 0), (12, 0.8), (15, 1), (18, 0)),
        FuzzyNumber.Tolerance(780, 850),
        FuzzyNumber.Tolerance(170, 160),
        FuzzyNumber.ExponentialTolerance(10, 20, 2),
        FuzzyNumber.ExponentialTolerance(20, 10, -3),
        FuzzyNumber.HyperbolicTolerance(10, 20),
    }.ToDictionary(shape => shape.ToString()!);

    private static readonly double[] Levels = [0.01, 0.25, 0.5, 0.8, 0.99];

    public static TheoryData<string> Literals => [.. Shapes.Keys];

    [Theory]
    [InlineData("~(12, 15, 20)", 19, 0.2)]
    [InlineData("~(780 -> 850)", 808, 0.6)]
    [InlineData("~(780 -> 850)", 779, 0)]
    [InlineData("~gauss(15, 2)", 17, 0.6065306597)]
    [InlineData("~gauss(15, 2)", 23, 0)]
    [InlineData("~points((10, 0), (12, 0.8), (15, 1), (18, 0))", 13.5, 0.9)]
    [InlineData("~exp(10 -> 20, 2)", 15, 0.7310585786)]
    [InlineData("~exp(20 -> 10, -3)", 15, 0.1824255238)]
    [InlineData("~hyperbolic(10 -> 20)", 12.5, 0.9548233403)]
    public void Membership_follows_the_formula(string literal, double value, double expected) =>
        Assert.Equal(expected, Shapes[literal].Membership(value), 1e-7);

    [Theory]
    [MemberData(nameof(Literals))]
    public void The_loose_end_of_a_cut_has_the_cuts_level(string literal)
    {
        FuzzyNumber shape = Shapes[literal];

        Assert.All(Levels, level => Assert.Equal(
            level, Math.Min(shape.Membership(shape.Cut(level).Low), shape.Membership(shape.Cut(level).High)), 1e-9));
    }

    [Theory]
    [MemberData(nameof(Literals))]
    public void The_rankings_agree_with_plain_sums(string literal)
    {
        FuzzyNumber shape = Shapes[literal];
        double[] shares = [.. Enumerable.Range(0, 20_000).Select(step => (step + 0.5) / 20_000)];
        double[] values = [.. shares.Select(share => shape.Cut(0).Low + (share * shape.Cut(0).Width))];

        Assert.Equal(
            values.Sum(value => value * shape.Membership(value)) / values.Sum(shape.Membership), shape.Centroid, 1e-5);
        Assert.Equal(shares.Average(level => shape.Cut(level).Low), shape.ExpectedInterval.Low, 1e-5);
        Assert.Equal(shares.Average(level => shape.Cut(level).High), shape.ExpectedInterval.High, 1e-5);
    }

    [Theory]
    [MemberData(nameof(Literals))]
    public void A_cut_as_an_expression_of_its_level_is_the_same_cut(string literal)
    {
        FuzzyNumber shape = Shapes[literal];
        var graph = new ExpressionGraph();
        int low = new CutExpressions(graph).End(shape, high: false, graph.Variable(0));
        int high = new CutExpressions(graph).End(shape, high: true, graph.Variable(0));

        Assert.All([0, .. Levels, 1], level =>
        {
            Interpreter values = new Interpreter(graph) { Variables = [level] }.EvaluateAll();
            Assert.Equal(shape.Cut(level).Low, values[low], 1e-5);
            Assert.Equal(shape.Cut(level).High, values[high], 1e-5);
        });
    }

    [Fact]
    public void A_polyline_may_have_steps_and_ends_above_zero()
    {
        FuzzyNumber shape = FuzzyNumber.Points((0, 0), (1, 0), (2, 0.5), (4, 0.5), (5, 1), (6, 0.4));

        Assert.Equal(
            [new(1, 6), new(2, 5 + (5.0 / 6)), new Interval(4.5, 5 + (2.5 / 6))],
            new[] { 0, 0.5, 0.75 }.Select(shape.Cut),
            (a, b) => Math.Abs(a.Low - b.Low) + Math.Abs(a.High - b.High) < 1e-12);
    }

    [Fact]
    public void Numbers_out_of_order_are_refused()
    {
        Assert.Throws<ArgumentException>(() => FuzzyNumber.Triangle(3, 2, 1));
        Assert.Throws<ArgumentException>(() => FuzzyNumber.Gauss(1, 0));
        Assert.Throws<ArgumentException>(() => FuzzyNumber.Points((0, 0), (1, 1), (2, 0), (3, 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => FuzzyNumber.Tolerance(1, 2).Cut(1.5));
    }
}
