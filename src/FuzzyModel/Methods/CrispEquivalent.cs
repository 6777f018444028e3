using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods;

/// <summary>The one crisp problem that a model amounts to at a level, for another solver to take.</summary>
internal static class CrispEquivalent
{
    /// <exception cref="ModelException">There is none.</exception>
    public static NamedProblem Of(Run run, double? level)
    {
        Influence influence = run.Workshop.Influence;
        FlatModel model = run.Model;
        double at = level ?? (influence.IsCrisp ? 1 : throw new ModelException(Catalog.ExportNeedsLevel()));
        bool isDirect = Planner.IsDirect(influence, at);
        Setting setting = run.Workshop.SettingAt(at) with { CostScales = isDirect ? [] : Scales(run, at) };
        Aim aim = isDirect ? Planner.DirectAim(model) : Aim.Blend;
        var design = new StageDesign(influence, run.Options, aim, setting, run.Budget.ThrowIfInterrupted);
        if (design.Reduced.OpenQuantity is { } open)
        {
            throw new ModelException(
                Catalog.NoClosedForm(model.Quantities[open].Origin.Span, model.Quantities[open].Origin.Name));
        }

        (bool maximize, string name) = aim switch
        {
            Aim.Optimize => (model.Objectives[0].Maximize, model.Objectives[0].Origin.Name),
            Aim.Blend => (true, "satisfaction"),
            _ => (false, "objective"),
        };
        Draft draft = design.Draft;
        return new NamedProblem(
            design.Problem, draft.DataFor(setting), maximize, name, draft.VariableName, draft.RowName);
    }

    private static Interval?[] Scales(Run run, double level)
    {
        var payoff = new PayoffTable(run, level);
        try
        {
            return !PayoffTable.IsNeeded(run.Model) || payoff.Fill().Plan is not null
                ? payoff.Scales
                : throw new ModelException(Catalog.NoPayoffTable());
        }
        catch (OperationCanceledException) when (run.Budget.Stop == StopReason.EvaluationLimit)
        {
            throw new ModelException(Catalog.NoPayoffTable());
        }
    }
}
