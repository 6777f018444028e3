using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Algebra;

public class IntervalArithmeticTests
{
    [Fact]
    public void Ranges_enclose_every_sampled_value_that_is_defined()
    {
        int checkedValues = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new RandomExpressions(seed, inputCount: 0);
            random.Next();
            Interval[] box = [.. random.Point(3, edges: true).Zip(random.Point(3, edges: true), Interval.Between)];
            Interval[] open = [.. box
                .Select((range, i) => (seed + i) % 7 == 0 ? range with { High = double.PositiveInfinity } : range)];
            Interval[] ranges = IntervalArithmetic.Evaluate(random.Graph, open, [], []);
            for (int sample = 0; sample < 20; sample++)
            {
                double[] point = [.. random.Point(3, edges: true).Zip(box, (value, range) => range.Clamp(value))];
                Interpreter values = new Interpreter(random.Graph) { Variables = point }.EvaluateAll();
                foreach (int node in Enumerable.Range(0, ranges.Length).Where(node => double.IsFinite(values[node])))
                {
                    double rounding = 1e-12 * Math.Abs(values[node]);
                    Assert.True(
                        values[node] >= ranges[node].Low - rounding && values[node] <= ranges[node].High + rounding,
                        $"Seed {seed}: {random.Graph.OperationOf(node)} gave {values[node]}, outside {ranges[node]}.");
                    checkedValues++;
                }
            }
        }

        Assert.True(checkedValues > 100_000);
    }

    [Fact]
    public void A_sign_survives_infinite_ends_and_zero()
    {
        Interval notNegative = new(0, double.PositiveInfinity);

        Assert.Equal(notNegative, IntervalArithmetic.Apply(Operation.Multiply, notNegative, notNegative));
        Assert.Equal(notNegative, IntervalArithmetic.Apply(Operation.Divide, notNegative, notNegative));
        Assert.Equal(notNegative, IntervalArithmetic.Apply(Operation.Power, Interval.Everything, Interval.Point(2)));
        Assert.Equal(notNegative, IntervalArithmetic.Apply(Operation.Power, notNegative, Interval.Point(0.3)));
    }
}
