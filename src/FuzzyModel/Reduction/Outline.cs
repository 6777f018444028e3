using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>A model's constraints, goals and objectives, in that order, as one list of statements with sides.</summary>
internal sealed class Outline
{
    private readonly List<Statement> _statements = [];
    private readonly List<Side> _sides = [];

    public Outline(FlatModel model)
    {
        Model = model;
        for (int index = 0; index < model.Constraints.Count; index++)
        {
            var (origin, left, relation, right, floor) = model.Constraints[index];
            Add(new(StatementKind.Constraint, index, origin, 0, 0), left, relation, right, floor);
        }

        for (int index = 0; index < model.Goals.Count; index++)
        {
            Goal goal = model.Goals[index];
            Statement statement = new(StatementKind.Goal, index, goal.Origin, 0, 0)
            {
                IsValuedAsObjective = goal.Objective is not null,
            };
            Add(statement, goal.Left, goal.Relation, goal.Target);
        }

        for (int index = 0; index < model.Objectives.Count; index++)
        {
            var (origin, value, maximize, _) = model.Objectives[index];
            Statement statement = new(StatementKind.Objective, index, origin, 0, 0) { IsValuedAsObjective = true };
            Add(statement, value, maximize ? Relation.AtLeast : Relation.AtMost, right: null);
        }

        HoldsQuantity = model.Graph.Reaching(Operation.Quantity);
    }

    public FlatModel Model { get; }

    public IReadOnlyList<Statement> Statements => _statements;

    public IReadOnlyList<Side> Sides => _sides;

    /// <summary>For each node, whether a quantity lies under it.</summary>
    public bool[] HoldsQuantity { get; }

    public Statement StatementOf(int side) => _statements[_sides[side].Statement];

    public int GoalStatement(int goal) => Model.Constraints.Count + goal;

    public int ObjectiveStatement(int objective) => Model.Constraints.Count + Model.Goals.Count + objective;

    private void Add(Statement statement, int left, Relation relation, int? right, int? floor = null)
    {
        int first = _sides.Count;
        _sides.Add(new Side(_statements.Count, left, relation != Relation.AtLeast, right));
        if (relation == Relation.Equal || floor is not null)
        {
            _sides.Add(new Side(_statements.Count, left, AtMost: false, floor ?? right));
        }

        _statements.Add(statement with
        {
            FirstSide = first,
            SideCount = _sides.Count - first,
            IsEquality = relation == Relation.Equal,
        });
    }
}
