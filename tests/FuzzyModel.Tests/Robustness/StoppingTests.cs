namespace FuzzyModel.Tests.Robustness;

/// <summary>Work that would take hours ends when it is told to.</summary>
public class StoppingTests
{
    [Theory]
    [InlineData(Measure.Possibility)]
    [InlineData(Measure.Necessity)]
    public void Searches_within_the_check_end_with_the_solve(Measure measure)
    {
        // No estimate has a side that is always best, so each probe of the objective is a search in 300 dimensions.
        var model = Model.Compile(OversizedInput.Chain(300, k => $"sin(a{k})*cos(a{k}) + sin(~3)"));

        Solution solution = model.Solve(
            new SolveOptions { Alpha = 0.5, Measure = measure, Threads = 1, TimeLimit = TimeSpan.FromSeconds(0.5) });

        Assert.Equal(StopReason.TimeLimit, solution.Stop);
    }

    [Fact]
    public void An_unfinished_evaluation_does_not_call_a_point_infeasible()
    {
        // It holds at q = 1.9, which one evaluation cannot find.
        var model = Model.Compile("var x; param q = ~(0, 1, 2); s.t. abs(q^3 - 1.9^3) + floor(x) <= 1e-3;");
        var point = new Dictionary<string, double> { ["x"] = 0 };

        Assert.Equal(SolveStatus.Feasible, model.Evaluate(point, new SolveOptions { Alpha = 0 }).Status);
        Assert.Equal(
            SolveStatus.NotFound, model.Evaluate(point, new SolveOptions { Alpha = 0, MaxEvaluations = 1 }).Status);
    }

    [Fact]
    public void An_export_keeps_its_time_limit()
    {
        var model = Model.Compile("var x[1..5000] in [0, 1]; maximize sum(x[i] for i in 1..5000);");
        using var writer = new StallingWriter();

        Assert.ThrowsAny<OperationCanceledException>(
            () => model.Export(writer, ExportFormat.Lp, new SolveOptions { TimeLimit = TimeSpan.FromSeconds(0.2) }));
    }

    [Fact]
    public void Running_out_of_memory_is_a_refusal()
    {
        var options = new CompileOptions { FileResolver = _ => throw new InsufficientMemoryException() };

        var refusal = Assert.Throws<ModelException>(() => Model.Compile("data \"a.csv\";", options));

        Assert.Equal("FZM6011", refusal.Diagnostics.Single().Code);
    }

    [Fact]
    public void Running_out_of_memory_in_a_solve_is_an_error_status()
    {
        var options = new SolveOptions { Progress = new GreedyProgress() };

        Solution solution = Model.Compile("var x in [0, 1]; maximize x;").Solve(options);

        Assert.Equal((SolveStatus.Error, "FZM6011"), (solution.Status, solution.Diagnostics.Single().Code));
    }

    private sealed class GreedyProgress : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => throw new InsufficientMemoryException();
    }

    private sealed class StallingWriter : StringWriter
    {
        public override void Write(char[] buffer, int index, int count) => Thread.Sleep(TimeSpan.FromSeconds(1));
    }
}
