using FuzzyModel.Algebra;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>Chooses the method that a model and a level call for, and sees it through.</summary>
internal sealed class Planner(Run run, double? level)
{
    private FlatModel Model => run.Model;

    /// <summary>After the solve, the payoff table, if the method needed one.</summary>
    public PayoffTable? Payoff { get; private set; }

    /// <summary>Whether the model is simply optimised or satisfied, with nothing to trade off.</summary>
    public static bool IsDirect(Influence influence, double? level) =>
        (level is not null || influence.IsCrisp)
        && (influence.Model.Objectives.Count == 1 || influence.Model is { Objectives.Count: 0, Goals.Count: 0 });

    /// <summary>What to ask of the solver when nothing is traded off.</summary>
    public static Aim DirectAim(FlatModel model) => model.Objectives.Count == 1 ? Aim.Optimize : Aim.Feasible;

    /// <exception cref="OperationCanceledException">
    /// The budget ran out; the run may hold a plan all the same.
    /// </exception>
    public Attempt Solve()
    {
        Attempt attempt = IsDirect(run.Workshop.Influence, level) ? Direct(level ?? 1) : Compromise();
        return attempt.Plan is { } plan ? run.Keep(attempt with { Plan = new Unbending(run).Improve(plan) }) : attempt;
    }

    private Attempt Direct(double at)
    {
        Aim aim = DirectAim(Model);
        Attempt attempt = run.Keep(run.Solve(aim, run.Workshop.SettingAt(at), [], new(Effort.Full, IsWholeTask: true)));
        return attempt.Plan is { } plan && Model.Goals.Any(goal => goal.Objective is null)
            ? run.Keep(Attempt.Found(new SecondPhase(run).LiftGoals(plan)))
            : attempt;
    }

    private Attempt Compromise()
    {
        Attempt first;
        if (PayoffTable.IsNeeded(Model))
        {
            Payoff = new PayoffTable(run, level);
            first = Payoff.Fill();
        }
        else
        {
            run.Activity = "looking for a feasible plan";
            first = run.Keep(run.Solve(Aim.Feasible, run.Workshop.SettingAt(level ?? 0, 0), [], new(Effort.Full, 0)));
        }

        if (first.Plan is not { } start || Payoff is { HasNothingToTrade: true })
        {
            return first;
        }

        run.Activity = "seeking the compromise";
        Interval?[] scales = Payoff?.Scales ?? [];
        Setting SettingAt(double lowest) => run.Workshop.SettingAt(level ?? lowest, lowest) with
        {
            CostScales = scales,
            CostLimits = Array.ConvertAll(
                scales, scale => scale?.High - (lowest * scale?.Width) ?? double.PositiveInfinity),
        };

        var phase = new SecondPhase(run);
        Plan plan = run.Options.Gamma < 1 && Model.Goals.Count + Model.Objectives.Count > 0
            ? new WeightedCompromise(run, SettingAt, quantitiesFollow: level is null).From(start)
            : phase.LiftMemberships(new LevelSearch(run, SettingAt) { Improved = Keep }.From(start).Plan);
        Keep(plan);
        return run.Keep(phase.OptimizeObjectives(plan));
    }

    private void Keep(Plan plan) => run.Keep(Attempt.Found(plan));
}
