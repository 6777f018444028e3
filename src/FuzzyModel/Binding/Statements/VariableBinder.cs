using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed class VariableBinder(BindingContext context, RowBinder rows)
{
    // A variable takes about as much memory as this many terms.
    private const int TermsPerVariable = 3;

    private readonly Expansion _expansion = context.Expansion;
    private int _declared;

    public List<Variable> Variables { get; } = [];

    public void Bind(VariableSyntax statement)
    {
        var attributes = VariableAttributes.Read(statement.Attributes, _expansion);
        foreach (DeclaratorSyntax declarator in statement.Declarators)
        {
            Bind(declarator, attributes);
        }
    }

    private void Bind(DeclaratorSyntax declarator, VariableAttributes attributes)
    {
        int limit = _expansion.Limits.MaxVariables, room = limit - _declared;
        BoundDomain domain = context.Resolver.OpenDomain(declarator.Domain);
        MemberSet? keys = context.Expand(domain, room, () => Catalog.TooManyVariables(declarator.Span, limit));
        BoundExpression? lower = Resolve(domain, attributes.Lower, Role.Bound);
        BoundExpression? upper = Resolve(domain, attributes.Upper, Role.Bound);
        BoundExpression? start = Resolve(domain, attributes.Start, Role.Start);
        Symbol symbol = context.Declare(declarator.Name, SymbolKind.Variable);
        if (keys is null)
        {
            return;
        }

        // The leaves exist even if their bounds have a fault, so that later statements are still checked.
        Declaration declaration = _expansion.Declare(symbol.Name, symbol.Span, keys);
        AddLeaves(symbol, keys);
        (Side low, Side high) = (new(lower, Relation.AtLeast, symbol), new(upper, Relation.AtMost, symbol));
        context.ForEach(domain, keys, row =>
        {
            var range = new Interval(CrispBound(low, row), CrispBound(high, row));
            double? guess = start?.Crisp(_expansion, Role.Start);
            Variables.Add(Settle(new Origin(declaration, row), range, attributes) with { Start = guess });
        });
    }

    private BoundExpression? Resolve(BoundDomain domain, ExpressionSyntax? syntax, Role role) =>
        syntax is null ? null : context.Resolver.Body(domain, () => context.Resolver.Constant(syntax, role));

    private void AddLeaves(Symbol symbol, MemberSet keys)
    {
        _expansion.Meter.AddTerms((long)TermsPerVariable * keys.Count);
        (symbol.Members, symbol.Entries, symbol.UsesVariables) = (keys, new Value[keys.Count], true);
        Variables.EnsureCapacity(Variables.Count + keys.Count);
        for (int row = 0; row < symbol.Entries.Length; row++)
        {
            symbol.Entries[row] = Value.OfNode(_expansion.Graph.Variable(_declared++), isFuzzy: false);
        }
    }

    /// <summary>The bound if it is crisp. A fuzzy one becomes a constraint, and leaves that side open.</summary>
    private double CrispBound(Side side, int row)
    {
        Value bound = side.Bound?.Term(_expansion) ?? default;
        if (bound.IsNumber)
        {
            return bound.Number;
        }

        bool isLower = side.Relation == Relation.AtLeast;
        if (!bound.IsMissing)
        {
            Symbol variable = side.Variable;
            side.Declaration ??= _expansion.Declare(
                rows.Names.Unused(variable.Name + (isLower ? "_lower" : "_upper")), variable.Span, variable.Members!);
            var origin = new Origin(side.Declaration, row);
            rows.Add(new Constraint(origin, variable.Entries[row].Id, side.Relation, bound.Id));
        }

        return isLower ? double.NegativeInfinity : double.PositiveInfinity;
    }

    private static Variable Settle(Origin origin, Interval written, VariableAttributes attributes)
    {
        (double lower, double upper) = attributes.IsBinary
            ? (Math.Max(written.Low, 0), Math.Min(written.High, 1))
            : (written.Low, written.High);
        if (lower > upper)
        {
            throw new BindingException(Catalog.CrossedBounds(origin.Span, lower, upper));
        }

        if (!attributes.IsInteger)
        {
            return new Variable(origin, lower, upper);
        }

        (double least, double most) = (WholeNumbers.AtLeast(lower) + 0.0, WholeNumbers.AtMost(upper));
        return least <= most
            ? new Variable(origin, least, most, IsInteger: true)
            : throw new BindingException(Catalog.NoWholeNumber(origin.Span, lower, upper));
    }

    private sealed record Side(BoundExpression? Bound, Relation Relation, Symbol Variable)
    {
        /// <summary>That of the constraints, once a bound has turned out fuzzy.</summary>
        public Declaration? Declaration { get; set; }
    }
}
