using FuzzyModel.Algebra;
using FuzzyModel.Reduction;
using FuzzyModel.Tests.Algebra;

namespace FuzzyModel.Tests.Reduction;

public class InfluenceTests
{
    private static readonly Origin Anonymous = new(new Declaration("z", default));

    [Fact]
    public void A_proven_pull_is_never_contradicted_by_a_sample()
    {
        int proven = 0;
        for (int seed = 0; seed < 4000; seed++)
        {
            var random = new RandomExpressions(seed, variableCount: 2, inputCount: 1);
            int root = random.Next(depth: 3);
            Interval[] box = [.. random.Point(3).Zip(random.Point(3), Interval.Between)];
            FlatModel model = Minimising(random.Graph, root, box);
            if (Influence.Of(model).UsesOf(0) is not [{ Pull: not Pull.Both } use])
            {
                continue;
            }

            proven++;
            for (int sample = 0; sample < 10; sample++)
            {
                double[] point = [.. random.Point(3).Zip(box, (value, range) => range.Clamp(value))];
                double anywhere = ValueAt(model, point, point[2]), atEnd = ValueAt(
                    model, point, box[2].End(use.Pull == Pull.Up));
                Assert.True(
                    !double.IsFinite(anywhere) || atEnd <= anywhere + (1e-9 * Math.Max(1, Math.Abs(anywhere))),
                    $"Seed {seed}: the {use.Pull} end gives {atEnd}, but another value gives {anywhere}.");
            }
        }

        Assert.True(proven > 500);
    }

    [Theory]
    [InlineData("subject to x <= ~(850 -> 780);", true)]
    [InlineData("subject to x >= ~(780 -> 850);", true)]
    [InlineData("goal x >= ~exp(1 -> 2, 3);", true)]
    [InlineData("subject to x <= ~(780 -> 850);", false)]
    [InlineData("subject to -x >= -~(780 -> 850);", false)]
    [InlineData("subject to x = ~(850 -> 780);", false)]
    public void A_tolerance_that_can_never_be_used_warns(string statement, bool warns) => Assert.Equal(
        warns ? ["FZM5008"]
            : [], Model.Compile($"var x >= 0; maximize x; {statement}").Diagnostics.Select(each => each.Code));

    private static double ValueAt(FlatModel model, double[] point, double quantity) =>
        new Interpreter(model.Graph) { Variables = point, Quantities = [quantity] }.EvaluateAll()[model.Objectives[0].Value];

    // The expression's input becomes the model's one quantity.
    private static FlatModel Minimising(ExpressionGraph source, int root, Interval[] box)
    {
        var graph = new ExpressionGraph();
        int value = new Substitution(source, graph).Apply(
            [root], leaf => source.OperationOf(leaf) == Operation.Input
                ? graph.Quantity(0)
                : graph.Variable(source.IndexOf(leaf)))[0];
        return new FlatModel(
            graph,
            [.. box[..2].Select(range => new Variable(Anonymous, range.Low, range.High))],
            [new Quantity(Anonymous, FuzzyNumber.Triangle(box[2].Low, box[2].Middle, box[2].High))],
            [],
            [],
            [new Objective(Anonymous, value, Maximize: false)]);
    }
}
