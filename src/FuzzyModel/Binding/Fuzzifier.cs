using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>
/// Makes estimates of the numbers in a crisp linear model. Like terms are merged first. Zeros, variables' bounds and
/// the unwritten 1 of a bare variable stay crisp, since they are structure and not data.
/// </summary>
internal sealed class Fuzzifier
{
    private readonly FlatModel _model;
    private readonly Fuzzify _which;
    private readonly ExpressionGraph _graph;
    private readonly WrittenTerms _terms;
    private readonly List<Quantity> _quantities = [];

    private Fuzzifier(FlatModel model, Fuzzify which) =>
        (_model, _which, _graph, _terms) = (model, which, model.Graph.Copy(), new WrittenTerms(model));

    /// <summary>The first statement that is not linear, if any.</summary>
    public static Origin? FirstNonlinear(FlatModel model)
    {
        var linearity = new Linearity(model.Graph);
        return model.Objectives.Where(objective => !linearity.IsAffine(objective.Value))
            .Select(each => (Origin?)each.Origin)
            .Concat(model.Constraints
                .Where(row => !((int[])[row.Left, row.Right, row.Floor ?? row.Left]).All(linearity.IsAffine))
                .Select(row => (Origin?)row.Origin))
            .FirstOrDefault();
    }

    /// <exception cref="ModelException">The model is fuzzy or not linear.</exception>
    public static FlatModel Apply(FlatModel model, Fuzzify which, CancellationToken cancellation)
    {
        if (model.Quantities.Count > 0)
        {
            throw new ModelException(Catalog.AlreadyFuzzy(model.Quantities[0].Origin.Span));
        }

        if (FirstNonlinear(model) is { } nonlinear)
        {
            throw new ModelException(Catalog.CannotFuzzify(nonlinear.Span, nonlinear.Name));
        }

        var fuzzifier = new Fuzzifier(model, which);
        return model with
        {
            Objectives = [.. model.Objectives.Select(fuzzifier.Rewrite)],
            Constraints = [.. model.Constraints.Select(constraint => fuzzifier.Rewrite(constraint, cancellation))],
            Graph = fuzzifier._graph,
            Quantities = fuzzifier._quantities,
        };
    }

    private Objective Rewrite(Objective objective)
    {
        (List<WrittenTerm> terms, double constant) = _terms.Of(objective.Value, minus: null);
        int sum = Sum(terms, objective.Origin, Fuzzify.Costs);
        return objective with { Value = constant == 0 ? sum : _graph.Sum(sum, _graph.Constant(constant)) };
    }

    private Constraint Rewrite(Constraint constraint, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Origin origin = constraint.Origin;
        if (constraint.Floor is not { } floor)
        {
            (List<WrittenTerm> terms, double constant) = _terms.Of(constraint.Left, constraint.Right);
            return constraint with
            {
                Left = Sum(terms, origin, Fuzzify.Coefficients),
                Right = Number(-constant, origin, "limit", Fuzzify.Limits),
            };
        }

        (List<WrittenTerm> middle, double offset) = _terms.Of(constraint.Left, minus: null);
        int Limit(int node, string name)
        {
            (List<WrittenTerm> terms, double constant) = _terms.Of(node, minus: null);
            return _graph.Sum(
                Sum(terms, origin, Fuzzify.Coefficients), Number(constant - offset, origin, name, Fuzzify.Limits));
        }

        return constraint with
        {
            Floor = Limit(floor, "lower limit"),
            Left = Sum(middle, origin, Fuzzify.Coefficients),
            Right = Limit(constraint.Right, "upper limit"),
        };
    }

    private int Sum(List<WrittenTerm> terms, Origin statement, Fuzzify kind)
    {
        var factors = new Declaration(
            statement.Name, statement.Span, variable => [_model.Variables[variable].Origin.Name]);
        return _graph.Sum([.. terms.Select(term => _graph.Multiply(
            Number(term.Coefficient, new Origin(factors, term.Variable), term.IsWritten ? kind : Fuzzify.None),
            _graph.Variable(term.Variable)))]);
    }

    private int Number(double value, Origin statement, string part, Fuzzify kind) =>
        Number(value, new Origin(new Declaration($"{statement.Name} {part}", statement.Span)), kind);

    private int Number(double value, Origin origin, Fuzzify kind)
    {
        double spread = Math.Abs(value) * _model.Tolerance;
        if ((_which & kind) == Fuzzify.None || spread == 0 || !double.IsFinite(Math.Abs(value) + (2 * spread)))
        {
            return _graph.Constant(value);
        }

        _quantities.Add(new Quantity(origin, FuzzyNumber.Triangle(value - spread, value, value + spread)));
        return _graph.Quantity(_quantities.Count - 1);
    }
}
