using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// Judges a given point. It is the model with every variable fixed, so only quantities are left to choose.
/// </summary>
internal static class PointEvaluation
{
    public static Solution Evaluate(Run whole, IReadOnlyDictionary<string, double> values, double? level)
    {
        FlatModel model = whole.Model;
        double[] point = NamedPoints.PointOf(model, values);
        if (Array.FindIndex(point, value => !double.IsFinite(value)) is var missing and >= 0)
        {
            Origin origin = model.Variables[missing].Origin;
            throw new ModelException(Catalog.VariableWithoutValue(origin.Span, origin.Name));
        }

        Run run = whole.For(model with
        {
            Variables = [.. model.Variables.Select((variable, i) => new Variable(variable.Origin, point[i], point[i]))],
        });
        var assessment = new Assessment(
            run.Workshop.Influence, Choose(run, point, level), isFromLinearSolver: false, run.Budget);
        bool isRefuted = run.Budget.Stop == StopReason.Converged
            && assessment.Broken.Any(statement => CannotHold(run, assessment, statement));
        Diagnostic[] outOfBounds =
            [.. PointCheck.OutOfBounds(model, point)
                .Select(each => Catalog.OutOfBounds(each.Origin.Span, each.Origin.Name))];
        var solution = new Solution { Alpha = level, Measure = run.Options.Measure, Diagnostics = outOfBounds };
        new PlanReport(assessment, payoff: null, worth: []).WriteTo(solution);
        solution.Status = outOfBounds.Length > 0 ? SolveStatus.Infeasible
            : assessment.Holds ? SolveStatus.Feasible
            : isRefuted ? SolveStatus.Infeasible
            : SolveStatus.NotFound;
        solution.Stop = run.Budget.Stop;
        solution.Satisfaction = solution.HasPlan ? solution.Satisfaction : null;
        solution.Conflict =
            [.. assessment.Broken
                .Select(index => new ConflictMember(run.Workshop.Influence.Outline.Statements[index].Origin))];
        return solution;
    }

    // Where a search chose a quantity, a value that it missed might have made the statement hold.
    private static bool CannotHold(Run run, Assessment assessment, int index)
    {
        Influence influence = assessment.Probe.Influence;
        Statement statement = influence.Outline.Statements[index];
        return (run.IsProven && statement.Kind != StatementKind.Objective)
            || !influence.UsesOf(statement).ToArray().Any(use => assessment.Settlement.Chosen.IsKept(use.Quantity));
    }

    private static Plan Choose(Run run, double[] point, double? level)
    {
        if (run.Workshop.Influence.IsCrisp)
        {
            return new Plan(run.Workshop.SettingAt(level ?? 1), point);
        }

        Plan? highest = level is null ? new HighestLevel(run).Find().Plan : null;
        Setting setting = run.Workshop.SettingAt(level ?? highest?.Setting.Level ?? 0) with
        {
            CostWeights = [.. run.Model.Objectives.Select(objective => objective.Weight)],
        };
        Aim aim = run.Model.Objectives.Count > 0 ? Aim.Optimize : Aim.Feasible;
        Plan plan = run.Solve(aim, setting, highest is null ? [] : [highest], new(Effort.Full)).Plan
            ?? new Plan(setting, point);
        return plan with { Duals = null };
    }
}
