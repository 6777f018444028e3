using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    // The domain for each of whose members the current expression is sure to be evaluated.
    private BoundDomain? _certainIn;

    /// <summary>Resolves the indexes of a declaration, and leaves them in scope in place of any earlier ones.</summary>
    public BoundDomain OpenDomain(DomainSyntax? syntax)
    {
        scope.CloseSlots(0);
        expansion.Indexes.InUse = 0;
        return syntax is null ? BoundDomain.Scalar() : Domain(syntax);
    }

    /// <summary>Resolves what is evaluated for each member of a domain, or if not certain for some.</summary>
    public T Body<T>(BoundDomain domain, Func<T> resolve, bool isCertain = true)
    {
        (int before, BoundDomain? outer) = (Size, _certainIn);
        _certainIn = isCertain ? domain : null;
        T body = resolve();
        (domain.BodySize, _certainIn) = (domain.BodySize + Size - before, outer);
        return body;
    }

    private (BoundDomain Domain, T Body) Over<T>(DomainSyntax generator, Func<T> resolve)
    {
        int firstSlot = scope.SlotCount;
        BoundDomain domain = Perhaps(() => Domain(generator));
        _certainIn?.Inner.Add(domain);
        T body = Body(domain, resolve);
        scope.CloseSlots(firstSlot);
        return (domain, body);
    }

    /// <summary>Resolves what may not be evaluated for every member of the domain around it.</summary>
    private T Perhaps<T>(Func<T> resolve)
    {
        (BoundDomain? outer, _certainIn) = (_certainIn, null);
        T bound = resolve();
        _certainIn = outer;
        return bound;
    }

    private BoundDomain Domain(DomainSyntax syntax)
    {
        (int firstSlot, int before) = (scope.SlotCount, Size);
        var loops = new BoundLoop[syntax.Loops.Count];
        for (int position = 0; position < loops.Length; position++)
        {
            loops[position] = Loop(syntax.Loops[position], firstSlot);
        }

        BoundExpression? filter = syntax.Filter is null ? null : Filter(syntax.Filter, loops);
        return new BoundDomain(loops, filter) { TurnSize = loops.Length > 1 || filter is not null ? Size - before : 0 };
    }

    private BoundLoop Loop(LoopSyntax loop, int firstOfDomain)
    {
        BoundSet set = Set(loop.Set);
        IReadOnlyList<ExpressionSyntax> pattern = loop.Pattern?.WithoutParentheses() switch
        {
            null => [],
            TupleSyntax tuple => tuple.Items,
            var single => [single],
        };
        int firstSlot = scope.SlotCount, width = pattern.Count > 1 ? pattern.Count : set.Arity ?? 1;
        if (set.Arity is { } arity && arity != width)
        {
            set = FaultySet(Catalog.WrongTupleSize(loop.Pattern!.Span, arity, width));
        }

        if (firstSlot + width > expansion.Limits.MaxDepth)
        {
            throw new BindingException(Catalog.NestedTooDeep(loop.Span, expansion.Limits.MaxDepth));
        }

        scope.AddSlots(width);
        string?[] names = new string?[width];
        for (int column = 0; column < pattern.Count; column++)
        {
            int keys = pattern.Count == 1 ? width : 1;
            string? name = DeclareIndex(pattern[column], firstSlot + column, keys, firstOfDomain, pattern.Count > 1);
            names[column] = keys == 1 ? name : null;
        }

        return new BoundLoop(set, firstSlot, names);
    }

    private string? DeclareIndex(ExpressionSyntax pattern, int slot, int width, int firstOfDomain, bool isInTuple)
    {
        if (pattern is not NameSyntax name)
        {
            expansion.Report(Catalog.NotAnIndexName(pattern.Span));
            return null;
        }

        // In AMPL an outer index in a tuple selects from the set, which here it would silently not do.
        if (scope.Find(name.Text) is { Kind: SymbolKind.Index } outer)
        {
            expansion.Report(isInTuple || outer.Position >= firstOfDomain
                ? Catalog.IndexReused(name.Span)
                : Catalog.IndexHidden(name.Span));
        }

        scope.DeclareIndex(new Symbol(name.Text, SymbolKind.Index, name.Span) { Position = slot, Width = width });
        return name.Text;
    }
}
