using FuzzyModel.Algebra;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// The solves behind one answer: their budget, whether all were proofs, and the plans to fall back on.
/// </summary>
internal sealed class Run(Workshop workshop, Budget budget)
{
    // Of the time left, the share that one search among several may take while it is unsure.
    private const double ShareOfOneSearch = 0.125;

    private const double LinearNoise = 1e-8;
    private const double AnnealingNoise = 1e-4;

    // A later stage holds what an earlier one reached, which rounding can put just out of reach.
    private static readonly double[] Easings = [0, 1e-9, 1e-7];

    private readonly List<Plan> _answers = [];
    private Assessment? _lastAssessment;

    public Workshop Workshop => workshop;

    public FlatModel Model => workshop.Model;

    public SolveOptions Options => workshop.Options;

    public Budget Budget => budget;

    public int Threads { get; init; } = workshop.Options.ThreadsInUse;

    /// <summary>The share of the time left that this run's searches may take while they are unsure.</summary>
    public double ShareOfTime { get; init; } = 1;

    /// <summary>Put before the activity in progress reports.</summary>
    public string Label { get; init; } = "";

    /// <summary>The most effort that any search of this run takes.</summary>
    public Effort Effort { get; set; } = Effort.Full;

    /// <summary>Points that every stage starts from, besides its own.</summary>
    public IReadOnlyList<Plan> Starts { get; set; } = [];

    /// <summary>What is being done, for progress reports.</summary>
    public string Activity { get; set; } = "solving";

    /// <summary>True until some step rests on a search.</summary>
    public bool IsProven { get; set; } = true;

    /// <summary>The annealer, if any stage needed it.</summary>
    public SolverKind? Solver { get; private set; }

    public TimeSpan CompileTime { get; private set; }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The least gain in membership that is more than the solver's noise.</summary>
    public double Noise => Solver == SolverKind.Linear ? LinearNoise : AnnealingNoise;

    /// <summary>The least gain worth moving a plan for, where staying put is no fault.</summary>
    public double ClearGain => 10 * Noise;

    /// <summary>The plans that would do as an answer, the latest first.</summary>
    public IEnumerable<Plan> Answers => Enumerable.Reverse(_answers);

    public Stage StageFor(Aim aim, Setting setting)
    {
        (Stage stage, TimeSpan spent) = workshop.StageFor(aim, setting, budget);
        CompileTime += spent;
        Solver = Solver == SolverKind.Anneal ? Solver : stage.Choice.Kind;
        if (stage.Choice.Warning is { } warning && !Diagnostics.Exists(known => known.Code == warning.Code))
        {
            Diagnostics.Add(warning);
        }

        return stage;
    }

    /// <exception cref="OperationCanceledException">The budget was spent before it began.</exception>
    public Attempt Solve(Aim aim, Setting setting, IEnumerable<Plan> starts, Goodness goodness = default)
    {
        if (budget.IsSpent())
        {
            throw new OperationCanceledException();
        }

        Attempt attempt = StageFor(aim, setting).Solve(setting, starts.Concat(Starts), data => new(data, budget)
        {
            Effort = goodness.Effort > Effort ? goodness.Effort : Effort,
            Seed = Options.SeedInUse,
            Threads = Threads,
            Polish = Options.Polish,
            Target = goodness.Enough ?? double.NegativeInfinity,
            TimeToSpend = goodness.Effort != Effort.Full ? default
                : (budget.TimeLeft ?? default) * ShareOfTime * (goodness.IsWholeTask ? 1 : ShareOfOneSearch),
            Progress = Options.Progress is null ? null : cost => Report(aim, cost),
        });
        IsProven &= attempt.Status is SolveStatus.Optimal or SolveStatus.Infeasible or SolveStatus.Unbounded;
        return attempt;
    }

    /// <summary>
    /// Solves a setting that <paramref name="start"/> is known to meet, easing it by a hair if need be.
    /// </summary>
    public Attempt Refine(Aim aim, Setting setting, Plan start, Effort effort = Effort.Warm)
    {
        bool wasProven = IsProven, wantsProof = IsProven && StageFor(aim, setting).Choice.Kind == SolverKind.Linear;
        Attempt attempt = new(SolveStatus.NotFound);
        foreach (double easing in Easings)
        {
            IsProven = wasProven;
            attempt = Solve(aim, setting.EasedBy(easing), [start], new(effort));
            if (attempt.HasNoLimit || (attempt.Plan is not null && (IsProven || !wantsProof)))
            {
                return attempt;
            }
        }

        IsProven = false;
        return attempt;
    }

    /// <summary>Notes a plan to answer with if the run is stopped, and passes the attempt on.</summary>
    public Attempt Keep(Attempt attempt)
    {
        _answers.AddRange(attempt.Plan is { } plan ? [plan] : []);
        return attempt;
    }

    public Assessment Assess(Plan plan)
    {
        if (_lastAssessment is null || !ReferenceEquals(_lastAssessment.Plan.Point, plan.Point)
            || !ReferenceEquals(_lastAssessment.Plan.Setting, plan.Setting))
        {
            _lastAssessment = new Assessment(workshop.Influence, plan, Solver == SolverKind.Linear, budget);
        }

        return _lastAssessment;
    }

    /// <summary>As <see cref="Assess"/>, but null if the run was stopped and the check could not be finished.</summary>
    public Assessment? TryAssess(Plan plan)
    {
        try
        {
            return Assess(plan);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>A run on a variant of the model, out of the same budget.</summary>
    public Run For(FlatModel variant) => new(workshop.For(variant, budget), budget) { Threads = Threads };

    private void Report(Aim aim, double? cost)
    {
        double? objective = aim == Aim.Optimize && Model.Objectives is [var only] ? only.CostSign * cost : null;
        workshop.Report(new SolveProgress(Label + Activity, budget.Elapsed, budget.Evaluations, objective));
    }
}
