using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Annealing;
using FuzzyModel.Tests.Algebra;

namespace FuzzyModel.Tests.Solvers.Annealing;

public sealed class CurvatureTests
{
    [Theory]
    [InlineData("minimize (x - 2*y)^2 + exp(x) - 3*sqrt(y) + y^3 + 2/y;", true)]
    [InlineData("minimize max(x, abs(y - 1))/4 - log(y) - y^0.3; s.t. x^4 <= y; s.t. x + y = 2;", true)]
    [InlineData("minimize x^3;", false)]
    [InlineData("minimize (x^2 - 1)^2;", false)]
    [InlineData("minimize x*y;", false)]
    [InlineData("minimize x; s.t. x^2 >= y;", false)]
    [InlineData("minimize x; s.t. x^2 = y;", false)]
    public void Knows_the_rules_of_composition(string statements, bool isConvex)
    {
        CrispModel model = CrispModel.Parse($"var x in [-2, 2]; var y in [0.5, 3]; {statements}");
        Assert.Equal(isConvex, IsConvex(Simplifier.Simplify(model.Problem), [new(-2, 2), new(0.5, 3)]));
    }

    [Fact]
    public void What_is_called_convex_is_defined_between_its_points_and_lies_below_its_chords()
    {
        int chords = 0;
        for (int seed = 0; seed < 20_000; seed++)
        {
            var random = new RandomExpressions(seed, inputCount: 0);
            CrispProblem problem = Simplifier.Simplify(new(random.Graph, new bool[3], 0, random.Next(3), []));
            double[] one = random.Point(3), other = random.Point(3);
            double At(double[] point) =>
                new Interpreter(problem.Graph) { Variables = point }.EvaluateAll()[problem.Objective];

            double chord = (At(one) + At(other)) / 2;
            if (double.IsFinite(chord) && IsConvex(problem, [.. one.Zip(other, Interval.Between)]))
            {
                double middle = At([.. one.Zip(other, (a, b) => (a + b) / 2)]);
                Assert.True(middle <= chord + (1e-9 * (1 + Math.Abs(chord))), $"seed {seed}");
                chords++;
            }
        }

        Assert.True(chords > 2000);
    }

    private static bool IsConvex(CrispProblem problem, Interval[] box) =>
        Curvature.IsConvex(problem, IntervalArithmetic.Evaluate(problem.Graph, box, [], []));
}
