using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;
using FuzzyModel.Tests.Algebra;

namespace FuzzyModel.Tests.Solvers.Annealing;

public sealed class RandomProblemTests
{
    private const int Problems = 150;

    private static readonly Interval[] Bounds =
    [
        new(-3, 3), new(0, 1), new(2, 2), new(-1e9, 1e9), new(double.MinValue, double.MaxValue),
        new(0, double.PositiveInfinity), Interval.Everything,
    ];

    [Fact]
    public void Every_answer_is_feasible_and_no_proof_is_false()
    {
        int solved = 0;
        for (int seed = 0; seed < Problems; seed++)
        {
            CrispModel model = Draw(seed);
            var request = new SolverRequest(model.Data, new Budget(maxEvaluations: 20_000)) { Polish = seed % 3 > 0 };
            SolverResult result = new Annealer().Prepare(model.Problem, new Budget()).Solve(request);
            if (result.Point is { } point)
            {
                Assert.True(result.Objective == model.ObjectiveIfFeasible(point), $"seed {seed}");
                Assert.All(point.Where((_, i) => model.Problem.IsInteger[i]), it => Assert.True(double.IsInteger(it)));
                solved++;
            }
            else if (result.Status == SolveStatus.Infeasible)
            {
                Assert.True(double.IsInfinity(BestSample(model)), $"seed {seed}");
            }
        }

        Assert.True(solved > Problems / 4);
    }

    private static CrispModel Draw(int seed)
    {
        var (expressions, dice) = (new RandomExpressions(seed, inputCount: 0), new Random(seed));
        Row[] rows =
        [
            .. Enumerable.Range(0, dice.Next(3))
                .Select(_ => new Row(expressions.Next(2), (Relation)dice.Next(3), expressions.Next(1))),
        ];
        Interval[] bounds = dice.GetItems(Bounds, 3);
        bool[] isInteger = dice.GetItems([true, false, false], 3);
        return new CrispModel(
            new CrispProblem(expressions.Graph, isInteger, 0, expressions.Next(3), rows),
            new ProblemData([], [.. bounds.Select(it => it.Low)], [.. bounds.Select(it => it.High)]));
    }

    /// <summary>Infinity if no sample is feasible.</summary>
    private static double BestSample(CrispModel model)
    {
        var dice = new Random(1);
        double Value(bool isInteger) => isInteger ? dice.Next(-3, 4) : dice.Next(-12, 13) / 4.0;

        return Enumerable.Range(0, 300)
            .Select(_ => model.ObjectiveIfFeasible(Array.ConvertAll(model.Problem.IsInteger, Value)))
            .Min(objective => objective is { } value && double.IsFinite(value) ? value : double.PositiveInfinity);
    }
}
