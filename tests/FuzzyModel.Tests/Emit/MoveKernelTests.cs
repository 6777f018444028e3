using System.Numerics;
using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Tests.Algebra;
using Lanes = FuzzyModel.Emit.Pack<System.Numerics.Vector<double>>;

namespace FuzzyModel.Tests.Emit;

public sealed class MoveKernelTests
{
    [Fact]
    public void Every_lane_agrees_with_the_interpreter()
    {
        // The vector library's last digits differ, which may tip a jump or be blown up by a steep function.
        int differences = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new RandomExpressions(seed);
            int[] outputs = [.. Enumerable.Range(0, 25).Select(_ => random.Next(depth: 3))];
            double[] inputs = random.Point(2);
            var evaluator = new MoveEvaluator<Vector<double>>(new(random.Graph, outputs, 3, 0), inputs);
            double[][] points = [.. Enumerable.Range(0, Lanes.Count).Select(_ => random.Point(3, edges: true))];
            for (int variable = 0; variable < 3; variable++)
            {
                evaluator.Variables[variable] = new([.. points.Select(point => point[variable])]);
            }

            evaluator.Evaluate();
            foreach ((int lane, double[] point) in points.Index())
            {
                var expected = new Interpreter(random.Graph) { Variables = point, Inputs = inputs }.EvaluateAll();
                differences += outputs.Index()
                    .Count(it => !IsClose(expected[it.Item], evaluator.Results[it.Index][lane]));
            }
        }

        Assert.InRange(differences, 0, 2);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(600)]
    public void Moves_that_are_kept_or_undone_never_drift(int variableCount)
    {
        var random = new RandomExpressions(variableCount, variableCount)
        {
            Operations = [Operation.Min, Operation.Negate, Operation.Sin, Operation.Abs, Operation.If, Operation.Call],
        };
        int[] terms = [.. Enumerable.Range(0, variableCount).Select(_ => random.Next(depth: 2))];
        int sum = random.Graph.Sum(terms);
        var kernel = new MoveKernel<double>(random.Graph, [sum], variableCount, variableCount);
        Assert.True(kernel.MoveCost < kernel.Cost / 4);

        double[] inputs = random.Point(2), point = random.Point(variableCount), afresh = [0];
        var evaluator = new MoveEvaluator<double>(kernel, inputs);
        point.CopyTo(evaluator.Variables, 0);
        evaluator.BeginMoves();
        var dice = new Random(1);
        for (int move = 0; move < 20_000; move++)
        {
            (int first, int second) = (dice.Next(variableCount), dice.Next(variableCount));
            bool keep = dice.Next(2) == 0;
            double[] values = random.Point(2, edges: true);
            evaluator.Change(first, values[0] * 1e9);
            evaluator.Change(second, values[1]);
            evaluator.Settle((Pack<double>)0 < (keep ? 1 : 0));
            (point[first], point[second]) = keep ? (values[0] * 1e9, values[1]) : (point[first], point[second]);
        }

        Kernel.Compile(random.Graph, [sum]).CreateInstance(inputs).Evaluate(point, afresh);
        Assert.Equal(afresh[0], evaluator.Outcome().Value);
        Assert.True(IsClose(
            new Interpreter(random.Graph) { Variables = point, Inputs = inputs }.EvaluateAll()[sum], afresh[0]));
        Assert.True(double.IsFinite(afresh[0]));
    }

    private static bool IsClose(double expected, double actual) =>
        expected.Equals(actual) || Math.Abs(expected - actual) <= 1e-10 * (1 + Math.Abs(expected));
}
