using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>Binds objectives, constraints and goals.</summary>
internal sealed class RowBinder(BindingContext context)
{
    // A constraint or a goal takes about as much memory as this many terms.
    private const int TermsPerRow = 4;

    private readonly Expansion _expansion = context.Expansion;
    private readonly Resolver _resolver = context.Resolver;

    public List<Constraint> Constraints { get; } = [];

    public List<Goal> Goals { get; } = [];

    public List<Objective> Objectives { get; } = [];

    public GeneratedNames Names { get; } = new(context.Tree.Statements);

    private int Room => _expansion.Limits.MaxConstraints - Constraints.Count - Goals.Count;

    public void Bind(RowSyntax row)
    {
        if (row.IsObjective)
        {
            BindObjective(row);
        }
        else
        {
            BindRelation(row);
        }
    }

    public void Add(Constraint constraint) =>
        Constraints.Add(Room > 0 ? constraint : throw new BindingException(Refusal(constraint.Origin.Span)));

    private Diagnostic Refusal(SourceSpan place) => Catalog.TooManyConstraints(place, _expansion.Limits.MaxConstraints);

    private void BindObjective(RowSyntax row)
    {
        if (row.Domain is not null)
        {
            throw new BindingException(Catalog.IndexedObjective(row.Domain.Span));
        }

        if (row.Body is ChainSyntax { Kind: ChainKind.Comparison } comparison)
        {
            _expansion.Report(Catalog.RelationInObjective(comparison.OperatorSpan(0)));
            if (comparison.Operands[0] is NameSyntax meantAsLabel)
            {
                context.Scope.Excuse(meantAsLabel.Text);
            }

            return;
        }

        double weight = WeightOf(ResolveWeight(row));
        Value value = _resolver.Expression(row.Body).Term(_expansion);
        if (row.Name is { } name)
        {
            context.Scope.Declare(new Symbol(name.Text, SymbolKind.Objective, name.Span)
            {
                Members = _expansion.IsFaulty ? null : ProductSet.Scalar,
                Entries = [value],
                UsesVariables = _resolver.UsesVariables,
                Position = Objectives.Count,
            });
        }

        var declaration = new Declaration(row.Name?.Text ?? Names.For(row), row.Name?.Span ?? row.Span);
        int node = _expansion.Terms.NodeOf(value);
        Objectives.Add(new Objective(new Origin(declaration), node, row.Kind == RowKind.Maximize, weight));
    }

    private void BindRelation(RowSyntax row)
    {
        bool isGoal = row.Kind == RowKind.Goal;
        SymbolKind kind = isGoal ? SymbolKind.Goal : SymbolKind.Constraint;
        Symbol? label = row.Name is null ? null : context.Declare(row.Name, kind);
        SourceSpan place = label?.Span ?? row.Span;
        BoundDomain domain = _resolver.OpenDomain(row.Domain);
        MemberSet? keys = context.Expand(domain, Room, () => Refusal(place));
        BoundExpression? weight = _resolver.Body(domain, () => ResolveWeight(row));
        RowSides sides = _resolver.Body(domain, () => RowSides.Resolve(row, context));
        if (keys is null)
        {
            return;
        }

        _expansion.Meter.AddTerms((long)TermsPerRow * keys.Count);
        label?.Members = keys;
        Declaration declaration = _expansion.Declare(label?.Name ?? Names.For(row), place, keys);
        if (isGoal)
        {
            int? objective = ObjectiveOnLeft(row);
            context.ForEach(domain, keys, item => AddGoal(new Origin(declaration, item), sides, weight, objective));
        }
        else
        {
            Constraints.EnsureCapacity(Constraints.Count + keys.Count);
            context.ForEach(domain, keys, item => AddConstraint(new Origin(declaration, item), sides));
        }
    }

    private void AddConstraint(Origin origin, RowSides row)
    {
        (int first, int second) = (row.Sides[0].Node(_expansion), row.Sides[1].Node(_expansion));
        if (row.Sides.Length == 2)
        {
            Constraints.Add(new Constraint(origin, first, row.Relation, second));
            return;
        }

        int third = row.Sides[2].Node(_expansion);
        (int floor, int ceiling) = row.Relation == Relation.AtMost ? (first, third) : (third, first);
        Constraints.Add(new Constraint(origin, second, Relation.AtMost, ceiling, floor));
    }

    private void AddGoal(Origin origin, RowSides row, BoundExpression? weight, int? objective)
    {
        (Value left, Value target) = (row.Sides[0].Term(_expansion), row.Sides[1].Term(_expansion));
        if (!target.IsFuzzy)
        {
            throw _expansion.FaultUnlessFollowOn(Catalog.CrispTarget(row.Sides[1].Span));
        }

        int node = _expansion.Terms.NodeOf(left);
        Goals.Add(new Goal(origin, node, row.Relation, target.Id, WeightOf(weight), objective));
    }

    private int? ObjectiveOnLeft(RowSyntax goal) =>
        goal.Body.WithoutParentheses() is ChainSyntax { Operands: [var left, ..] }
        && left.WithoutParentheses() is NameSyntax name
        && context.Scope.Find(name.Text) is { Kind: SymbolKind.Objective } objective
            ? objective.Position
            : null;

    private BoundExpression? ResolveWeight(RowSyntax row)
    {
        if (row is { Kind: RowKind.Constraint, Weight: { } misplaced })
        {
            _expansion.Report(Catalog.WeightedConstraint(misplaced.Span));
        }

        return row.Weight is null ? null : _resolver.Constant(row.Weight, Role.Weight);
    }

    private double WeightOf(BoundExpression? weight)
    {
        double value = weight?.Crisp(_expansion, Role.Weight) ?? 1;
        return value > 0 ? value : throw new BindingException(Catalog.BadWeight(weight!.Span, value));
    }
}
