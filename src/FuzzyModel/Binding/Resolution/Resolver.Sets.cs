using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    public BoundSet Set(ExpressionSyntax syntax)
    {
        (int mark, int sizeBefore) = (scope.IndexUses, Size);
        Enter();
        BoundSet set = Perhaps<BoundSet>(() => syntax.WithoutParentheses() switch
        {
            NameSyntax name => NamedSet(name),
            RangeSyntax range =>
                new BoundRange(range.Span, Constant(range.First, Role.Index), Constant(range.Last, Role.Index)),
            BracesSyntax { Items: [not EntrySyntax and var member], Generator: { } generator } braces =>
                GeneratedSet(braces.Span, member, generator),
            BracesSyntax { Items: not [EntrySyntax or MembershipSyntax, ..] } braces => ListedSet(braces),
            var other => FaultySet(Catalog.NotASet(other.Span)),
        });
        _depth--;
        if (scope.HighestSlotUsedSince(mark) >= 0)
        {
            return set;
        }

        // It is evaluated once, so it adds nothing to the cost of a loop around it.
        Size = sizeBefore;
        return new BoundFixedSet(set);
    }

    // Computed members may happen to be equal, as in {i, j}. Among written ones, a repeat is a slip.
    private static bool IsWrittenOut(ExpressionSyntax member) => member is TupleSyntax tuple
        ? tuple.Items.All(key => key is NumberSyntax or StringSyntax)
        : member is NumberSyntax or StringSyntax;

    private BoundNamedSet FaultySet(Diagnostic diagnostic)
    {
        expansion.Report(diagnostic);
        return new BoundNamedSet(null);
    }

    private BoundNamedSet NamedSet(NameSyntax name)
    {
        Symbol? symbol = scope.Use(name);
        if (symbol is null)
        {
            scope.ReportUnknown(name, []);
        }
        else if (symbol.Kind != SymbolKind.Set)
        {
            return FaultySet(Catalog.NotASet(name.Span));
        }
        else if (symbol.Members is null)
        {
            expansion.MarkFaulty();
        }

        return new BoundNamedSet(symbol?.Members);
    }

    private BoundGeneratedSet GeneratedSet(SourceSpan span, ExpressionSyntax member, DomainSyntax generator)
    {
        (BoundDomain domain, BoundKeys keys) = Over(generator, () => Keys([member], Role.Set));
        return new BoundGeneratedSet(span, domain, keys);
    }

    private BoundSet ListedSet(BracesSyntax braces)
    {
        var items = new (SourceSpan, BoundKeys?, BoundSet?)[braces.Items.Count];
        int? arity = null;
        for (int position = 0; position < items.Length; position++)
        {
            ExpressionSyntax item = braces.Items[position];
            BoundKeys? keys = item is RangeSyntax ? null : Keys([item], Role.Set);
            items[position] = (item.Span, keys, keys is null ? Set(item) : null);
            int size = keys?.Count ?? 1;
            if (size != (arity ??= size))
            {
                return FaultySet(Catalog.WrongTupleSize(item.Span, arity.Value, size));
            }
        }

        return new BoundListedSet(arity, items, mayRepeat: !braces.Items.All(IsWrittenOut));
    }
}
