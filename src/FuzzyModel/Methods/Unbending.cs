using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// Among equally good plans a solver may return one that bends a limit for no gain. This holds the objectives and
/// goals, and looks for a plan that bends less.
/// </summary>
internal sealed class Unbending(Run run)
{
    // Beyond these, tidying would cost as much as the solve did.
    private const int MostVariables = 20_000;
    private const int MostIntegers = 200;

    private const double Slack = 1e-7;
    private const double CostSlack = 1e-9;

    public Plan Improve(Plan plan)
    {
        if (run.Workshop.Influence.IsCrisp || !run.Options.Polish || run.Model.Variables.Count > MostVariables
            || run.Model.Variables.Count(variable => variable.IsInteger) > MostIntegers
            || run.Assess(plan) is not { Holds: true } before || !MayBendWithoutNeed(before))
        {
            return plan;
        }

        run.Activity = "straightening needless bends";
        bool wasProven = run.IsProven;
        Plan? tidier = Candidates(before)
            .OfType<Plan>()
            .Select(found => found with { Setting = plan.Setting, Duals = plan.Duals })
            .FirstOrDefault(found => IsBetter(run.Assess(found), before));
        run.IsProven = wasProven;
        return tidier ?? plan;
    }

    private IEnumerable<Plan?> Candidates(Assessment before)
    {
        // An objective held at a smooth optimum leaves a descent no room, so the unbent model is tried for itself.
        if (run is { Solver: SolverKind.Anneal, Model.Objectives.Count: 1 } && HasBentKept(before))
        {
            Setting unbent = before.Plan.Setting with { Level = 1, CostLimits = [] };
            yield return run.Solve(Aim.Optimize, unbent, [before.Plan], new(Effort.Local)).Plan;
        }

        yield return run.Solve(Aim.Unbend, Holding(before), [before.Plan], new(Effort.Local)).Plan;
    }

    private static bool HasBentKept(Assessment assessment)
    {
        ChosenValues chosen = assessment.Settlement.Chosen;
        return Enumerable.Range(0, chosen.Values.Length)
            .Any(quantity => chosen.IsKept(quantity) && chosen.MembershipOf(quantity) < 1 - Slack);
    }

    // A row that is bent all the way and has a price is needed, unless a kept quantity gives back what it gains.
    private bool MayBendWithoutNeed(Assessment assessment)
    {
        bool IsNeeded(double level, int constraint) =>
            level <= assessment.Plan.Setting.Level + Slack && Math.Abs(assessment.Plan.Duals?[constraint] ?? 0) > Slack;

        return HasBentKept(assessment)
            || assessment.Settlement.Levels.Take(run.Model.Constraints.Count)
                .Where((level, constraint) => level < 1 - Slack && !IsNeeded(level, constraint))
                .Any();
    }

    private Setting Holding(Assessment before)
    {
        Setting held =
            before.Plan.Setting with { GoalLevels = before.Settlement.GoalMemberships, CostLimits = before.Costs };
        Stage stage = run.StageFor(Aim.Unbend, held);
        double[] slopes = stage.Slopes(held, held with { Level = 1 }, step: 1, before.Plan);
        return held with
        {
            Slopes = slopes,
            LeastMargins =
            [
                .. stage.Excesses(held, before.Plan)
                    .Zip(slopes, (excess, slope) => slope > 0 ? Math.Clamp(-excess / slope, 0, 1) : 1),
            ],
        };
    }

    private bool IsBetter(Assessment after, Assessment before)
    {
        double[] gains = [.. after.Settlement.Levels.Zip(before.Settlement.Levels, (now, then) => now - then)];
        bool straightensOne = after.Settlement.Levels.Zip(gains)
            .Any(row => row.First > 1 - Slack && row.Second > Slack);
        return after.Holds
            && (straightensOne || gains.Max() > run.ClearGain)
            && gains.Min() > -Slack
            && after.Settlement.GoalMemberships.Zip(before.Settlement.GoalMemberships)
                .All(goal => goal.First > goal.Second - Slack)
            && after.Costs.Zip(before.Costs)
                .All(cost => cost.First <= cost.Second + (CostSlack * Math.Max(1, Math.Abs(cost.Second))));
    }
}
