using FuzzyModel.Solvers;
using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

public class OptionTests
{
    private static readonly Model Crisp = Model.Compile("var x in [0, 4]; maximize x;");

    private static readonly Dictionary<string, SolveOptions> Unworkable = new()
    {
        ["--alpha"] = new() { Alpha = 60 },
        ["--gamma"] = new() { Gamma = double.NaN },
        ["--threads"] = new() { Threads = 0 },
        ["--time-limit"] = new() { TimeLimit = TimeSpan.Zero },
        ["--max-evaluations"] = new() { MaxEvaluations = 0 },
        ["--measure"] = new() { Measure = (Measure)9 },
        ["--no-polish"] = new() { Polish = false, Solver = SolverKind.Linear },
        ["'y'"] = new() { Start = new Dictionary<string, double> { ["y"] = 1 } },
    };

    private static readonly Dictionary<string, SolveOptions> Idle = new()
    {
        ["--gamma"] = new() { Gamma = 0.5 },
        ["--measure"] = new() { Measure = Measure.Necessity },
        ["--no-reduce"] = new() { Reduce = false },
        ["--seed"] = new() { Seed = 3 },
        ["--max-evaluations"] = new() { MaxEvaluations = 10 },
    };

    public static TheoryData<string> UnworkableFlags => [.. Unworkable.Keys];

    public static TheoryData<string> IdleFlags => [.. Idle.Keys];

    [Theory]
    [MemberData(nameof(UnworkableFlags))]
    public void An_option_that_cannot_work_is_an_error_that_names_it(string flag)
    {
        Solution answer = Crisp.Solve(Unworkable[flag]);

        Assert.Equal(SolveStatus.Error, answer.Status);
        Assert.Contains(flag, Assert.Single(answer.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(IdleFlags))]
    public void An_option_without_effect_is_not_ignored_in_silence(string flag)
    {
        Solution plan = Crisp.Solve(Idle[flag]);

        Assert.Equal(4, plan.Objective);
        Assert.StartsWith(flag, Assert.Single(plan.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Explaining_and_exporting_point_out_an_idle_option_too()
    {
        SolveOptions options = Idle["--gamma"];

        Assert.Contains("--gamma has no effect", Crisp.Explain(options), StringComparison.Ordinal);
        Assert.Equal("FZM5004", Assert.Single(Crisp.Export(TextWriter.Null, ExportFormat.Lp, options)).Code);
    }

    [Fact]
    public void An_empty_model_is_not_called_optimal() =>
        Assert.Equal("FZM5018", Assert.Single(Solve("# nothing yet").Diagnostics).Code);

    [Fact]
    public void The_linear_solver_refuses_a_nonlinear_row_by_name()
    {
        Solution answer = Solve("var x; maximize x;\nsubject to disc: x^2 <= 1;", solver: SolverKind.Linear);

        Assert.Equal((SolveStatus.Error, 2), (answer.Status, answer.Diagnostics[0].Line));
        Assert.Contains("'disc'", answer.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_the_linear_solver_auto_anneals_and_says_so()
    {
        var missing = new SolveOptions { LinearPlugin = new LinearPlugin("Nowhere.Solver, Nowhere") };
        Solution plan = Crisp.Solve(missing);

        Assert.Equal((SolveStatus.Feasible, SolverKind.Anneal, 4), (plan.Status, plan.Solver, plan.Objective));
        Assert.Equal("FZM5011", Assert.Single(plan.Diagnostics).Code);
        Assert.Equal(SolveStatus.Error, Crisp.Solve(missing with { Solver = SolverKind.Linear }).Status);
    }

    [Fact]
    public void A_solve_cancelled_before_it_starts_has_no_plan_and_says_why()
    {
        Solution answer = Paper("peak-load").Solve(cancellationToken: new CancellationToken(canceled: true));

        Assert.Equal((SolveStatus.NotFound, StopReason.Cancelled), (answer.Status, answer.Stop));
    }

    [Fact]
    public void A_compromise_that_is_cancelled_keeps_its_best_plan_and_claims_no_proof()
    {
        using var source = new CancellationTokenSource();
        var options = new SolveOptions { Progress = new OnStage("seeking the compromise", source.Cancel) };

        Solution plan = Paper("tanaka").Solve(options, source.Token);

        Assert.Equal((SolveStatus.Feasible, StopReason.Cancelled), (plan.Status, plan.Stop));
    }

    [Fact]
    public void The_limit_on_evaluations_holds_across_all_the_solves_of_a_compromise()
    {
        Solution plan = Paper("peak-load").Solve(new SolveOptions { MaxEvaluations = 300 });

        Assert.Equal(StopReason.EvaluationLimit, plan.Stop);
        Assert.InRange(plan.Evaluations, 1, 300);
    }

    private sealed class OnStage(string stage, Action act) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Stage == stage)
            {
                act();
            }
        }
    }
}
