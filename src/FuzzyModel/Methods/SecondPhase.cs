using FuzzyModel.Algebra;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>Holds what a plan has reached and improves the rest, so that nothing is left on the table.</summary>
internal sealed class SecondPhase(Run run)
{
    private FlatModel Model => run.Model;

    /// <summary>Holds the lowest membership and raises the weighted mean of them all.</summary>
    public Plan LiftMemberships(Plan plan) =>
        Model.Goals.Count + plan.Setting.CostScales.Count(scale => scale?.Width > 0) < 2
            ? plan
            : Lift(plan, plan.Setting);

    /// <summary>Holds the only objective and raises the goals above the level.</summary>
    public Plan LiftGoals(Plan plan) => Lift(plan, plan.Setting with { CostLimits = run.Assess(plan).Costs });

    /// <summary>Holds every membership and optimises the objectives, which may gain even at membership 1.</summary>
    public Attempt OptimizeObjectives(Plan plan)
    {
        bool isSingle = Model.Objectives.Count == 1;
        if (!isSingle && !Model.Goals.Any(goal => goal.Objective is not null))
        {
            return Attempt.Found(plan);
        }

        run.Activity = "optimising at the compromise";
        Assessment before = run.Assess(plan);
        Setting holding = plan.Setting with
        {
            GoalLevels = before.Settlement.GoalMemberships,
            CostLimits = isSingle ? [] : before.Costs,
            CostWeights =
                [.. before.Costs.Select((cost, i) => Model.Objectives[i].Weight / Math.Max(1, Math.Abs(cost)))],
        };

        // Goals that are fully met leave the objectives a region that no search has yet explored.
        Effort effort = before.Pursued().Contains(1) ? Effort.Full : Effort.Warm;
        Attempt attempt = run.Refine(Aim.Optimize, holding, before.Plan, effort);
        return attempt.Plan is not null || attempt.HasNoLimit ? attempt : Attempt.Found(plan);
    }

    // Near a curved limit a solver's tolerance buys a gain of its square root, which is drift and not progress.
    private Plan Lift(Plan plan, Setting holding)
    {
        Assessment before = run.Assess(plan);
        if (before.Pursued().All(membership => membership == 1))
        {
            return plan;
        }

        run.Activity = "improving the other goals";
        return run.Refine(Aim.Lift, holding, before.Plan, Effort.Full).Plan is { } lifted
            && run.Assess(lifted) is { Holds: true } after
            && after.Pursued().Zip(before.Pursued(), (now, then) => now - then).Max() > run.Noise
                ? lifted with { Duals = plan.Duals }
                : plan;
    }
}
