using FuzzyModel.Methods.Stages;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>The highest level at which the model has any plan.</summary>
internal sealed class HighestLevel(Run run)
{
    /// <summary>A plan whose setting has that level, or why even level 0 has none.</summary>
    public Attempt Find(double ceiling = 1)
    {
        run.Activity = "finding the highest feasible level";
        Attempt loosest = run.Solve(Aim.Feasible, run.Workshop.SettingAt(0), [], new(Effort.Full, Enough: 0));
        return loosest.Plan is { } start
            ? Attempt.Found(new LevelSearch(run, run.Workshop.SettingAt, ceiling).From(start).Plan)
            : loosest;
    }
}
