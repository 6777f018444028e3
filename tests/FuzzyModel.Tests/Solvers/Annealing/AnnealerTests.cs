using System.Numerics;
using FuzzyModel.Solvers;

namespace FuzzyModel.Tests.Solvers.Annealing;

public sealed class AnnealerTests
{
    public static TheoryData<string> Problems => [.. PublicProblem.All.Select(problem => problem.Name)];

    [Theory]
    [MemberData(nameof(Problems))]
    public void Reaches_the_best_known_optimum(string name)
    {
        var (problem, model) = (PublicProblem.Named(name), AnnealedModel.Named(name));
        double tolerance = 1e-6 * problem.Magnitude;
        SolverResult result = model.Solve(model.Request with { Target = problem.Optimum + tolerance });
        Assert.Equal(problem.Optimum, model.Model.ObjectiveIfFeasible(result.Point!) ?? double.NaN, tolerance);
    }

    [Theory]
    [InlineData("g01", true, null)]
    [InlineData("gear_train", true, null)]
    [InlineData("pressure_vessel", true, null)]
    [InlineData("g06", false, null)]
    [InlineData("g02", true, 50_000L)]
    public void Threads_change_neither_the_answer_nor_the_count(string name, bool polish, long? limit)
    {
        var model = AnnealedModel.Named(name);
        (string, long) Solve(int threads)
        {
            var budget = new Budget(maxEvaluations: limit);
            var result = model.Solve(model.Request with { Budget = budget, Threads = threads, Polish = polish });
            return (string.Join(' ', result.Point!), budget.Evaluations);
        }

        (string, long) alone = Solve(1);
        Assert.All([Solve(2), Solve(7)], together => Assert.Equal(alone, together));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(777, true)]
    [InlineData(3, false)]
    [InlineData(20_001, false)]
    public void Keeps_to_a_limit_on_evaluations(long limit, bool polish)
    {
        var (model, budget) = (AnnealedModel.Named("g02"), new Budget(maxEvaluations: limit));
        model.Solve(model.Request with { Budget = budget, Polish = polish });
        Assert.Equal((limit, StopReason.EvaluationLimit), (budget.Evaluations, budget.Stop));
    }

    [Fact]
    public void Cancelling_keeps_the_best_point_that_was_reported()
    {
        using var source = new CancellationTokenSource();
        var (model, budget) = (AnnealedModel.Named("g02"), new Budget(cancellation: source.Token));
        List<double> reported = [];
        void Watch(double? objective)
        {
            reported.Add(objective ?? double.PositiveInfinity);
            if (objective < -0.5)
            {
                source.Cancel();
            }
        }

        SolverResult result = model.Solve(model.Request with { Budget = budget, Threads = 2, Progress = Watch });
        Assert.Equal((StopReason.Cancelled, reported[^1]), (budget.Stop, result.Objective));
        Assert.Equal(reported.Min(), result.Objective, 1e-9);
    }

    [Fact]
    public void Falls_back_on_doing_nothing_when_stopped_at_once()
    {
        var model = new AnnealedModel("var n, m integer in [0, 9]; minimize -n*m; s.t. n + m <= 3;");
        Assert.Equal([0.0, 0.0], model.Solve(model.Request with { Budget = new Budget(maxEvaluations: 1) }).Point!);
    }

    [Fact]
    public void Less_effort_costs_several_times_less()
    {
        var model = AnnealedModel.Named("g01");
        double[] start = model.Solve().Point!;
        long Cost(Effort effort)
        {
            SolverRequest request = model.Request with { Effort = effort, Starts = [start] };
            Assert.Equal(-15, model.Solve(request).Objective, 1e-9);
            return request.Budget.Evaluations;
        }

        Assert.InRange(Cost(Effort.Warm), 4 * Cost(Effort.Local), Cost(Effort.Full) / 4);
    }

    [Fact]
    public void A_convex_model_ends_at_once_and_has_duals()
    {
        var model = new AnnealedModel("var x, y; minimize x^2 + y^2; s.t. x + y >= 4; s.t. x <= 9;");
        SolverRequest request = model.Request;
        SolverResult result = model.Solve(request);
        Assert.Equal([4, 0], result.Duals!, (expected, actual) => Math.Abs(expected - actual) < 1e-7);
        Assert.InRange(request.Budget.Evaluations, 1, 200);
    }

    [Theory]
    [InlineData("g04")]
    [InlineData("g06")]
    [InlineData("g24")]
    [InlineData("hs071")]
    [InlineData("spring")]
    public void Duals_survive_a_long_search(string name) => Assert.NotNull(AnnealedModel.Named(name).Solve().Duals);

    [Fact]
    public void Gains_nothing_from_the_tolerance()
    {
        var model = new AnnealedModel("var a in [1.5, 2.5]; var x in [0, 100]; minimize -a*x; s.t. a*x <= 10;");
        Assert.All(
            Enumerable.Range(1, 10),
            seed => Assert.Equal(-10, model.Solve(model.Request with { Seed = seed }).Objective, 1e-12));
    }

    [Fact]
    public void Trades_carry_chains_along_a_budget()
    {
        // Each term is lowest at 1, 3 and 5, where the cosine is -1; ten odd numbers can make 34.
        var model = new AnnealedModel(
            "var x[1..10] in [0, 6]; minimize sum(i*cos(pi*x[i]) for i in 1..10); s.t. sum(x[i] for i in 1..10) = 34;");
        Assert.Equal(-55, model.Solve(model.Request with { Polish = false }).Objective, 1e-6);
    }

    [Fact]
    public void Solves_the_sales_force_model_with_a_thousand_products()
    {
        Solution solution = Model.Compile(SalesForce.Source(1000)).Solve(new() { Alpha = SalesForce.Level });
        Assert.Equal(1, solution.Objective!.Value / SalesForce.Optimum(1000), 1e-8);
    }

    [Theory]
    [InlineData("g02")]
    [InlineData("hs114")]
    [InlineData("pressure_vessel")]
    public void Moves_allocate_nothing(string name)
    {
        var (anneal, meter) = new ChainRig<Vector<double>>(CrispModel.Parse(PublicProblem.Named(name).Source)).Begin();
        long before = GC.GetAllocatedBytesForCurrentThread();
        while (anneal.TryStage())
        {
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.True(meter.Evaluations > 5000);
    }
}
