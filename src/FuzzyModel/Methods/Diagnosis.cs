using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods;

/// <summary>Says why a level has no plan: how high a level has one, and which statements conflict.</summary>
internal sealed class Diagnosis(Run run, double? level)
{
    // The highest level is given in so many steps from 0 to 1. Missing one by this share of a step is rounding.
    private const double LevelSteps = 1e9;
    private const double StepNoise = 0.01;

    private Influence Influence => run.Workshop.Influence;

    /// <summary>Returns a plan instead, if the diagnosis finds one that the search had missed.</summary>
    public Plan? WriteTo(Solution solution)
    {
        bool wasProven = run.IsProven;
        Plan? highest = level > 0 && !Influence.IsCrisp ? HighestPlan(level.Value) : null;
        run.IsProven = wasProven;
        if (highest?.Setting.Level >= level && solution.Status == SolveStatus.NotFound)
        {
            return highest;
        }

        solution.HighestLevel = highest is null ? null : RoundedDown(highest.Setting.Level);
        run.Activity = "looking for the conflict";
        var finder = new ConflictFinder(run, run.Workshop.SettingAt(highest is null ? 0 : level!.Value));
        List<int> members = finder.Find(isProvenInfeasible: solution.Status == SolveStatus.Infeasible
            && (highest is not null || level is null or 0 || Influence.IsCrisp));
        solution.Conflict =
            [.. members.Select(index => new ConflictMember(Influence.Outline.Statements[index].Origin))];
        solution.IsConflictProven = members.Count > 0 && finder.IsProven;
        solution.Status = finder.IsInfeasibilityProven ? SolveStatus.Infeasible : solution.Status;
        if (members.Count == 0)
        {
            return finder.LastPlan;
        }

        Advise(members);
        return null;
    }

    // Down, so that asking for the level that is shown gives a plan.
    private static double RoundedDown(double level) => Math.Floor((level * LevelSteps) + StepNoise) / LevelSteps;

    private Plan? HighestPlan(double ceiling)
    {
        try
        {
            return new HighestLevel(run).Find(ceiling).Plan;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private void Advise(List<int> members)
    {
        if (run.Model.Quantities.Count == 0 && Fuzzifier.FirstNonlinear(run.Model) is null)
        {
            run.Diagnostics.Add(Catalog.TryFuzzify());
        }
        else if (run.Options.Measure is Measure.Necessity or Measure.Credibility
            && members.Select(index => Influence.Outline.Statements[index]).Where(IsUncertainEquality)
                .ToList() is [var equality, ..])
        {
            run.Diagnostics.Add(Catalog.UncertainEquality(equality.Origin.Span, equality.Origin.Name));
        }
    }

    private bool IsUncertainEquality(Statement statement) => statement.IsEquality
        && Influence.UsesOf(statement).ToArray()
            .Any(use => !use.IsTarget && !Influence.NumberOf(use.Quantity).IsTolerance);
}
