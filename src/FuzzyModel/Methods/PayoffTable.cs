using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// Optimises each objective alone, to find the costs at which those without a goal have membership 1 and 0.
/// </summary>
internal sealed class PayoffTable(Run run, double? level)
{
    // Ends this near each other, relative to their size or absolutely, differ by a solver's rounding alone.
    private const double ExactRelativeTie = 1e-12;
    private const double SearchedRelativeTie = 1e-8;
    private const double AbsoluteTie = 1e-10;

    private readonly Plan?[] _optima = new Plan?[run.Model.Objectives.Count];

    /// <summary>For each objective, every cost at its optimum; null if it has none.</summary>
    public double[]?[] Rows { get; } = new double[run.Model.Objectives.Count][];

    /// <summary>Null for an objective that takes a goal's membership.</summary>
    public Interval?[] Scales { get; private set; } = [];

    /// <summary>
    /// The only objective gains nothing by any bend, so its optimum at the highest level is the answer.
    /// </summary>
    public bool HasNothingToTrade => Scales is [{ Width: 0 }];

    private FlatModel Model => run.Model;

    private IEnumerable<int> Objectives => Enumerable.Range(0, Model.Objectives.Count);

    public static bool IsNeeded(FlatModel model) =>
        Enumerable.Range(0, model.Objectives.Count).Any(objective => !HasGoal(model, objective));

    public static bool HasGoal(FlatModel model, int objective) => model.Goals.Any(goal => goal.Objective == objective);

    /// <summary>A plan at which every objective has a membership of at least 0, or why there is none.</summary>
    public Attempt Fill()
    {
        run.Activity = "optimising each objective alone";
        Attempt attempt = FillRows(run.Workshop.SettingAt(level ?? 1), start: null);
        if (attempt is { Plan: null, HasNoLimit: false } && level is null && !run.Workshop.Influence.IsCrisp)
        {
            attempt = new HighestLevel(run).Find();
            run.Activity = "optimising each objective alone";
            attempt = attempt.Plan is { } highest ? FillRows(run.Keep(attempt).Plan!.Setting, highest) : attempt;
        }

        if (attempt.Plan is null)
        {
            return attempt;
        }

        BreakTies();
        return FindScales() ?? Attempt.Found(_optima.First(plan => plan is not null)!);
    }

    private Attempt FillRows(Setting setting, Plan? start)
    {
        Attempt found = new(SolveStatus.NotFound);
        foreach (int objective in Objectives)
        {
            Attempt attempt = run.Keep(start is null
                ? run.Solve(Aim.Optimize, Favouring(objective, setting), [], new(Effort.Full))
                : run.Refine(Aim.Optimize, Favouring(objective, setting), start, Effort.Full));
            if (attempt.Plan is { } plan)
            {
                Record(objective, start = plan);
                found = attempt;
            }
            else if (!(attempt.HasNoLimit && HasGoal(Model, objective)))
            {
                return attempt;
            }
        }

        return found;
    }

    private Setting Favouring(int objective, Setting setting) =>
        setting with { CostWeights = [.. Objectives.Select(each => each == objective ? 1.0 : 0)] };

    private void Record(int objective, Plan plan) =>
        (_optima[objective], Rows[objective]) = (plan, run.Assess(plan).Costs);

    private double[] Column(int objective) => [.. Rows.OfType<double[]>().Select(row => row[objective])];

    // An objective may have many optima. Taking one that is needlessly bad for the others would flatter them.
    private void BreakTies()
    {
        double[] weights = [.. Objectives.Select(Column).Select(costs => 1 / Spread(costs))];
        foreach (int objective in Objectives.Where(objective => weights.Length > 1 && _optima[objective] is not null))
        {
            (Plan optimum, double[] costs) = (_optima[objective]!, Rows[objective]!);
            Setting holding = optimum.Setting with
            {
                CostWeights = [.. weights.Select((weight, each) => each == objective ? 0 : weight)],
                CostLimits = [.. costs.Select((cost, each) => each == objective ? cost : double.PositiveInfinity)],
            };
            if (run.Refine(Aim.Optimize, holding, optimum) is { Plan: { } better } attempt
                && costs.Zip(holding.CostWeights, (cost, weight) => cost * weight).Sum() - attempt.Cost > run.ClearGain)
            {
                Record(objective, better with { Setting = optimum.Setting });
            }
        }
    }

    private double Spread(double[] costs) =>
        IsTie(costs.Min(), costs.Max()) ? Math.Max(1, Math.Abs(costs[0])) : costs.Max() - costs.Min();

    private bool IsTie(double best, double worst)
    {
        double relative = run.Solver == SolverKind.Linear ? ExactRelativeTie : SearchedRelativeTie;
        return worst - best <= (relative * Math.Max(Math.Abs(best), Math.Abs(worst))) + AbsoluteTie;
    }

    /// <summary>Null, or the attempt that failed.</summary>
    private Attempt? FindScales()
    {
        var scales = new Interval?[Model.Objectives.Count];
        foreach (int objective in Objectives.Where(objective => !HasGoal(Model, objective)))
        {
            double best = Column(objective).Min(), worst = Column(objective).Max();
            if (level is null && !run.Workshop.Influence.IsCrisp)
            {
                Attempt loosest = run.Refine(
                    Aim.Optimize, Favouring(objective, run.Workshop.SettingAt(0)), _optima[objective]!, Effort.Full);
                if (loosest.Plan is null)
                {
                    Origin origin = Model.Objectives[objective].Origin;
                    run.Diagnostics.Add(Catalog.NoBestAtLevelZero(origin.Span, origin.Name));
                    return loosest;
                }

                best = Math.Min(best, loosest.Cost);
            }

            scales[objective] = new Interval(IsTie(best, worst) ? worst : best, worst);
        }

        Scales = scales;
        return null;
    }
}
