using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Reduction;

/// <summary>Makes the crisp node that stands for a quantity in one of its uses.</summary>
internal sealed class QuantityNodes(Influence influence, Recipe recipe, Draft draft, int[] goalMemberships)
{
    private readonly Treatments _treatments = new(influence, recipe.Attitude, recipe.Reduce);
    private readonly Dictionary<int, int> _kept = [];
    private readonly HashSet<(int Quantity, int Goal)> _heldForGoal = [];
    private readonly (int Node, bool LikesHigh)?[] _lastInput = new (int, bool)?[influence.Model.Quantities.Count];

    /// <summary>Whether both sides of an equality would get the same node for this use.</summary>
    public bool IsSameOnBothSides(Use use) => use.Pull == Pull.None || IsKept(use);

    public bool IsKept(Use use) => IsChosen(use) && _treatments[use.Quantity] == Treatment.Kept;

    /// <summary>
    /// Whether the side must hold for a whole cut whose worst value is not known to be at a given end.
    /// </summary>
    public bool IsOpen(Use use) =>
        recipe.Attitude == Attitude.Guarded && !IsChosen(use) && (use.Pull == Pull.Both || !recipe.Reduce);

    public int For(Use use, int statementIndex)
    {
        Statement statement = influence.Outline.Statements[statementIndex];
        if (IsKept(use))
        {
            return Kept(use, statementIndex);
        }

        if (use.IsTarget)
        {
            return TargetEnd(influence.NumberOf(use.Quantity), use.Pull == Pull.Up, statement.Index);
        }

        if (IsOpen(use))
        {
            return AnywhereInCut(use.Quantity);
        }

        if (use.Pull == Pull.Both && !statement.IsValuedAsObjective)
        {
            Origin quantity = influence.Model.Quantities[use.Quantity].Origin;
            throw new ModelException(Catalog.NoFavourableSide(quantity.Span, quantity.Name, statement.Origin.Name));
        }

        return Input(new Reading(use.Quantity, use.Pull == Pull.Up, statementIndex));
    }

    private bool IsChosen(Use use) => Outlook.Chooses(recipe.Attitude, use, influence.NumberOf(use.Quantity));

    // One input for all uses lets them share subexpressions. Only the expected attitude reads by statement.
    private int Input(Reading reading)
    {
        ref var last = ref _lastInput[reading.Quantity];
        if (last?.LikesHigh != reading.LikesHigh || recipe.Attitude == Attitude.Expected)
        {
            last = (draft.AddInput(reading), reading.LikesHigh);
        }

        return last.Value.Node;
    }

    private int AnywhereInCut(int quantity)
    {
        FuzzyNumber number = influence.NumberOf(quantity);
        int width = draft.AddInput(setting => setting.Outlook.CutOf(number).Width);
        return draft.Graph.Sum(
            CutEnd(number, high: false), draft.Graph.Multiply(width, draft.Graph.Quantity(quantity)));
    }

    private int CutEnd(FuzzyNumber number, bool high) =>
        draft.AddInput(setting => setting.Outlook.CutOf(number).End(high));

    private int TargetEnd(FuzzyNumber number, bool high, int goal)
    {
        if (recipe.Targets == TargetForm.Exact)
        {
            return new CutExpressions(draft.Graph).End(number, high, goalMemberships[goal]);
        }

        double EndAt(Setting setting) => number.CutAt(setting.GoalLevels[goal]).End(high);
        if (recipe.Targets == TargetForm.AtLevel)
        {
            return draft.AddInput(EndAt);
        }

        double core = number.Core.End(high);
        int slope = draft.AddInput(setting =>
            setting.GoalLevels[goal] < 1 ? (EndAt(setting) - core) / (1 - setting.GoalLevels[goal]) : 0);
        int shortfall = draft.Graph.Subtract(draft.Graph.Constant(1), goalMemberships[goal]);
        return draft.Graph.Sum(draft.Graph.Constant(core), draft.Graph.Multiply(slope, shortfall));
    }

    private int Kept(Use use, int statement)
    {
        FuzzyNumber number = influence.NumberOf(use.Quantity);
        if (!_kept.TryGetValue(use.Quantity, out int variable))
        {
            bool keepsLevel = _treatments.KeepsLevel(use.Quantity);
            _kept[use.Quantity] = variable = draft.AddVariable(new ExtraVariable(
                QuantityNames.Of(influence.Model, use.Quantity),
                setting => keepsLevel && !recipe.CutsAsRows ? setting.Outlook.CutOf(number) : number.Support,
                use.Quantity));
            if (keepsLevel && recipe.CutsAsRows)
            {
                Hold(variable, statement, high => CutEnd(number, high));
            }
        }

        int goal = influence.Outline.Statements[statement].Index;
        if (use.IsTarget && _heldForGoal.Add((use.Quantity, goal)))
        {
            Hold(variable, statement, high => TargetEnd(number, high, goal));
        }

        return variable;
    }

    private void Hold(int variable, int statement, Func<bool, int> end)
    {
        draft.Rows.Add(new(new Row(variable, Relation.AtLeast, end(false)), statement, RowKind.SoftLimit, "_cut_low"));
        draft.Rows.Add(new(new Row(variable, Relation.AtMost, end(true)), statement, RowKind.SoftLimit, "_cut_high"));
    }
}
