using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>Binds <c>set</c>, <c>param</c> and <c>let</c>.</summary>
internal sealed class DefinitionBinder(BindingContext context, DataBinder data)
{
    // An entry takes about as much memory as this many terms.
    private const int TermsPerEntry = 2;

    private readonly Expansion _expansion = context.Expansion;
    private readonly Resolver _resolver = context.Resolver;

    public void Bind(SetSyntax set)
    {
        BoundSet? written = set.Value is null ? null : _resolver.Set(set.Value);
        Symbol symbol = context.Declare(set.Name, SymbolKind.Set);
        MemberSet? members = data.MembersOf(set) ?? written?.Evaluate(_expansion);
        symbol.Members = _expansion.IsFaulty ? null : members;
    }

    public void Bind(LetSyntax let) => Define(let.Declarator, SymbolKind.Expression, (symbol, domain) =>
    {
        BoundExpression value = _resolver.Body(domain, () => _resolver.Expression(let.Value));
        symbol.UsesVariables = _resolver.UsesVariables;
        context.ForEach(domain, symbol.Members, row => symbol.Entries[row] = value.Evaluate(_expansion));
    });

    public void Bind(ParameterSyntax parameter) =>
        Define(parameter.Declarator, SymbolKind.Parameter, (symbol, domain) => Fill(parameter, symbol, domain));

    private void Fill(ParameterSyntax parameter, Symbol symbol, BoundDomain domain)
    {
        TableLiteral? table = TableLiteral.Resolve(context, parameter);
        BoundExpression? formula = table is null ? ResolveEntry(domain, parameter.Value) : null;
        BoundExpression? fallback = ResolveEntry(domain, parameter.Default);
        if (symbol.Members is not { } keys)
        {
            return;
        }

        Declaration declaration = _expansion.Declare(symbol.Name, symbol.Span, keys);
        bool isSupplied = data.Fill(parameter, symbol, declaration);
        BoundExpression?[]? listed = isSupplied ? null : table?.Arrange(keys);
        context.ForEach(domain, keys, row =>
        {
            if (symbol.Entries[row].IsMissing)
            {
                BoundExpression? entry = (isSupplied ? null : listed?[row] ?? formula) ?? fallback;
                symbol.Entries[row] =
                    Evaluate(_expansion, entry ?? throw Missing(symbol, row), new Origin(declaration, row));
            }
        });
    }

    private BoundExpression? ResolveEntry(BoundDomain domain, ExpressionSyntax? syntax) =>
        syntax is null
            ? null
            : _resolver.Body(domain, () => _resolver.Constant(syntax, Role.Parameter), isCertain: false);

    private void Define(DeclaratorSyntax declarator, SymbolKind kind, Action<Symbol, BoundDomain> fill)
    {
        BoundDomain domain = _resolver.OpenDomain(declarator.Domain);
        int room = _expansion.Limits.MaxSetMembers;
        var symbol = new Symbol(declarator.Name.Text, kind, declarator.Name.Span)
        {
            Members = context.Expand(domain, Math.Max(room, 1), () => Catalog.SetTooLarge(declarator.Span, room)),
        };
        int count = symbol.Members?.Count ?? 0;
        _expansion.Meter.AddTerms((long)TermsPerEntry * count);
        symbol.Entries = new Value[count];

        // An entry may use the entries before it, so an indexed name is known inside its own definition.
        if (declarator.Domain is not null)
        {
            context.Scope.Declare(symbol);
        }

        context.Attempt(() => fill(symbol, domain));
        if (declarator.Domain is null)
        {
            context.Scope.Declare(symbol);
        }

        symbol.Members = _expansion.IsFaulty ? null : symbol.Members;
    }

    // A fuzzy number written as an entry's whole value goes by the entry's name; one from elsewhere keeps its own.
    public static Value Evaluate(Expansion expansion, BoundExpression entry, Origin origin)
    {
        int firstNew = expansion.Quantities.NextId;
        Value value = entry.Evaluate(expansion);
        if (value.Kind == ValueKind.Fuzzy && value.Id >= firstNew)
        {
            expansion.Quantities.Rename(value, origin);
        }

        return value;
    }

    private BindingException Missing(Symbol symbol, int row)
    {
        _expansion.Indexes.InUse = 0;
        string keys = _expansion.Texts.LiteralOf(symbol.Members!.Row(row));
        return _expansion.FaultUnlessFollowOn(Catalog.MissingEntry(symbol.Span, keys));
    }
}
