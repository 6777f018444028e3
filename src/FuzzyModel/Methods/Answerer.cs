using System.Diagnostics;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods;

/// <summary>Takes one run from its method to a <see cref="Solution"/>: a checked plan, or why there is none.</summary>
internal sealed class Answerer(Run run, double? level)
{
    private Planner _planner = new(run, level);
    private Attempt _attempt = new(SolveStatus.NotFound);
    private TimeSpan _solveTime;

    public Run Run => run;

    /// <summary>The plan that passed the check, if there is one.</summary>
    public Assessment? Checked { get; private set; }

    public bool HasNoLimit => _attempt.HasNoLimit;

    private SolveStatus StatusWithoutPlan => _attempt.Plan is null ? _attempt.Status : SolveStatus.NotFound;

    /// <summary>
    /// Finds a plan. It may be called again, with other starts or effort, and then keeps the new result.
    /// </summary>
    public Answerer Solve()
    {
        long start = Stopwatch.GetTimestamp();
        _planner = new Planner(run, level);
        try
        {
            _attempt = _planner.Solve();
        }
        catch (OperationCanceledException)
        {
            _attempt = new Attempt(SolveStatus.NotFound);
        }

        Checked = _attempt.HasNoLimit
            ? null
            : run.Answers.Select(run.TryAssess).FirstOrDefault(plan => plan is { Holds: true }) ?? Checked;
        run.IsProven &= Checked is null
            ? _attempt.Plan is null
            : ReferenceEquals(Checked.Plan.Point, _attempt.Plan?.Point);
        _solveTime += Stopwatch.GetElapsedTime(start);
        return this;
    }

    /// <summary>Answers with a plan from elsewhere, if it holds at this level.</summary>
    public void Adopt(Plan plan)
    {
        Setting setting = run.Workshop.SettingAt(level!.Value);
        if (run.TryAssess(plan with { Setting = setting, Duals = null }) is { Holds: true } assessment)
        {
            Checked = assessment;
        }
    }

    public Solution ToSolution()
    {
        long start = Stopwatch.GetTimestamp();
        TimeSpan solving = _solveTime;
        var solution = new Solution { Alpha = level, Measure = run.Options.Measure, Seed = run.Options.SeedInUse };
        if (Checked is null)
        {
            Explain(solution);
        }

        if (Checked is { } plan)
        {
            bool isOptimal = run.IsProven && run.Budget.Stop == StopReason.Converged;
            solution.Status = isOptimal ? SolveStatus.Optimal : SolveStatus.Feasible;
            new PlanReport(plan, _planner.Payoff?.Rows, new BendWorth(run, plan).Find()).WriteTo(solution);
        }

        solution.Stop = run.Budget.Stop;
        solution.Solver = run.Solver;
        solution.Evaluations = run.Budget.Evaluations;
        solution.Diagnostics = run.Diagnostics;
        solution.CompileTime = run.CompileTime;
        solution.SolveTime = solving + Stopwatch.GetElapsedTime(start) - run.CompileTime;
        return solution;
    }

    private void Explain(Solution solution)
    {
        solution.Status = StatusWithoutPlan;
        bool wasMissed = false;
        if (_attempt is { Plan: null, HasNoLimit: false }
            && run.Budget.Stop == StopReason.Converged
            && new Diagnosis(run, level).WriteTo(solution) is { } missed)
        {
            run.Starts = [missed, .. run.Starts];
            wasMissed = Solve().Checked is null;
            solution.Status = StatusWithoutPlan;
        }

        if (_attempt.HasNoLimit)
        {
            Origin first = run.Model.Objectives[0].Origin;
            run.Diagnostics.Add(Catalog.NoLimit(first.Span, run.Model.Objectives.Count == 1 ? first.Name : null));
        }
        else if (Checked is null && _attempt.Plan is { } plan && run.TryAssess(plan) is { } rejected)
        {
            run.Diagnostics.AddRange(rejected.Broken.Take(1)
                .Select(index => run.Workshop.Influence.Outline.Statements[index].Origin)
                .Select(broken => Catalog.FailedCheck(broken.Span, broken.Name)));
        }
        else if (wasMissed && run.Budget.Stop == StopReason.Converged)
        {
            run.Diagnostics.Add(Catalog.NoDefinedPoint());
        }
    }
}
