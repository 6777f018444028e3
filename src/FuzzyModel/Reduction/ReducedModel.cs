using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>
/// A model's constraints and goals as crisp rows, and its objectives as costs, ready for an aim to be added.
/// </summary>
internal sealed class ReducedModel
{
    private readonly Influence _influence;
    private readonly Recipe _recipe;
    private readonly QuantityNodes _quantities;
    private readonly Substitution _substitution;
    private readonly AffineWorstCase _affine;
    private readonly int[] _nodeOfQuantity;
    private readonly List<int> _costs = [];

    public ReducedModel(Influence influence, Recipe recipe, Action poll)
    {
        (_influence, _recipe) = (influence, recipe);
        Outline outline = influence.Outline;
        Draft = new Draft(outline);
        GoalMemberships = recipe.Targets == TargetForm.AtLevel ? [] : [.. outline.Model.Goals.Select(AddMembership)];
        _quantities = new QuantityNodes(influence, recipe, Draft, GoalMemberships);
        _substitution = new Substitution(outline.Model.Graph, Draft.Graph, outline.HoldsQuantity);
        _affine = new AffineWorstCase(Draft);
        _nodeOfQuantity = new int[outline.Model.Quantities.Count];
        for (int statement = 0; statement < outline.Statements.Count; statement++)
        {
            poll();
            Add(statement);
        }
    }

    public Draft Draft { get; }

    /// <summary>For each objective, a node that is lower the better the objective is.</summary>
    public IReadOnlyList<int> Costs => _costs;

    /// <summary>Each goal's membership variable, if the recipe gives them any.</summary>
    public int[] GoalMemberships { get; }

    /// <summary>A quantity whose worst case has to be searched for, if there is one.</summary>
    public int? OpenQuantity { get; private set; }

    private int AddMembership(Goal goal, int index) => Draft.AddVariable(
        new ExtraVariable($"{goal.Origin.Name}_membership", setting => new Interval(setting.GoalLevels[index], 1)));

    private void Add(int index)
    {
        Statement statement = _influence.Outline.Statements[index];
        if (statement.Kind == StatementKind.Objective)
        {
            AddCost(statement, index);
        }
        else if (statement.IsEquality && !Any(_influence.UsesOf(statement), NeedsOwnSide))
        {
            int[] nodes = Reduce(statement.FirstSide).Nodes;
            Draft.Rows.Add(new(new Row(nodes[0], Relation.Equal, nodes[1]), index, RowKind.FirmSide));
        }
        else
        {
            foreach (int side in statement.Sides)
            {
                AddSide(side, statement.SideCount == 1 ? "" : side == statement.FirstSide ? "_high" : "_low");
            }
        }
    }

    private bool NeedsOwnSide(Use use) => !_quantities.IsSameOnBothSides(use) || _quantities.IsOpen(use);

    private void AddSide(int index, string suffix)
    {
        Side side = _influence.Outline.Sides[index];
        int[] nodes = Reduce(index).Nodes;
        RowKind kind = Any(_influence.UsesOf(index), NeedsOwnSide) ? RowKind.SoftSide : RowKind.FirmSide;
        Draft.Rows.Add(new(new Row(nodes[0], side.Relation, nodes[1]), side.Statement, kind, suffix));
    }

    private void AddCost(Statement statement, int index)
    {
        Side side = _influence.Outline.Sides[statement.FirstSide];
        (int[] nodes, bool isOpen) = Reduce(statement.FirstSide);
        int value = nodes[0];
        if (isOpen)
        {
            value = Draft.AddVariable(
                $"{statement.Origin.Name}_worst", double.NegativeInfinity, double.PositiveInfinity);
            Draft.Rows.Add(new(new Row(nodes[0], side.Relation, value), index, RowKind.SoftLimit));
        }

        _costs.Add(side.AtMost ? value : Draft.Graph.Negate(value));
    }

    private (int[] Nodes, bool IsOpen) Reduce(int index)
    {
        Side side = _influence.Outline.Sides[index];
        int? open = null;
        foreach (Use use in _influence.UsesOf(index))
        {
            _nodeOfQuantity[use.Quantity] = _quantities.For(use, side.Statement);
            open = _quantities.IsOpen(use) ? use.Quantity : open;
        }

        int[] nodes = _substitution.Apply(side.Roots, leaf => _nodeOfQuantity[Draft.Graph.IndexOf(leaf)]);
        if (open is null)
        {
            return (nodes, false);
        }

        int[]? closed = _recipe.Reduce ? _affine.Close(nodes, side.AtMost, side.Statement) : null;
        OpenQuantity ??= closed is null ? open : null;
        return (closed ?? nodes, closed is null);
    }

    private static bool Any(ReadOnlySpan<Use> uses, Func<Use, bool> test)
    {
        foreach (Use use in uses)
        {
            if (test(use))
            {
                return true;
            }
        }

        return false;
    }
}
