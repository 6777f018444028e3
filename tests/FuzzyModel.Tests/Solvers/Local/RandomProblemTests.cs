using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Local;
using FuzzyModel.Tests.Algebra;

namespace FuzzyModel.Tests.Solvers.Local;

/// <summary>Random formulas, full of poles, jumps and undefined regions.</summary>
public sealed class RandomProblemTests
{
    private static readonly Interval[] Boxes =
        [Interval.Everything, new(0, double.PositiveInfinity), new(1, 1), new(-1e300, 1e300), new(-3, 3), new(-3, 3)];

    [Theory]
    [InlineData(3)]
    [InlineData(100)]
    public void A_result_agrees_with_the_interpreter_and_is_no_worse_than_a_feasible_start(int size)
    {
        int improved = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new RandomExpressions(seed);
            Interval[] box = new Random(seed).GetItems(Boxes, size);
            CrispModel model = ModelOf(random, seed % 3, box);
            double[] start = [.. random.Point(size, edges: true).Zip(box, (value, range) => range.Clamp(value))];
            double before = model.ObjectiveIfFeasible(start) ?? double.NaN;
            var run = new LocalRun(model) { Limits = new() { MaxEvaluations = 2000 } };

            LocalResult result = run.From(start);

            double after = model.ObjectiveIfFeasible(run.Point) ?? double.NaN;
            double tolerance = 1e-7 * (1 + Math.Abs(after));
            Assert.True(result.IsFeasible == double.IsFinite(after), $"Seed {seed}: {result}, but {after}.");
            Assert.False(Math.Abs(result.Objective - after) > tolerance, $"Seed {seed}: {result}, but {after}.");
            Assert.True(!double.IsFinite(before) || after <= before + tolerance, $"Seed {seed}: {before} to {after}.");
            improved += after < before ? 1 : 0;
        }

        Assert.InRange(improved, 10, int.MaxValue);
    }

    private static CrispModel ModelOf(RandomExpressions random, int rowCount, Interval[] box)
    {
        Row[] rows = [.. Enumerable.Range(0, rowCount)
            .Select(i => new Row(random.Next(3), (Relation)(2 * i), random.Next(1)))];
        double[] inputs = random.Point(2);
        return new(
            Simplifier.Simplify(new(random.Graph, new bool[box.Length], inputs.Length, random.Next(), rows)),
            new(inputs, [.. box.Select(range => range.Low)], [.. box.Select(range => range.High)]));
    }
}
