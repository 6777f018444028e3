using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed partial class Resolver
{
    private BoundExpression Name(NameSyntax name)
    {
        Symbol? symbol = scope.Use(name);
        if (symbol is { Kind: SymbolKind.Index })
        {
            return symbol.Width == 1
                ? new BoundIndex(name.Span, symbol.Position)
                : Fail(Catalog.SeveralAsOne(name.Span));
        }

        if (symbol is null && BuiltIns.Constant(name.Text) is { } constant)
        {
            return new BoundConstant(name.Span, Value.Of(constant));
        }

        return KeysOf(symbol, name) switch
        {
            null => new BoundError(name.Span),
            { Arity: 0 } => new BoundConstant(name.Span, symbol!.Entries[0]),
            { Arity: var arity } => Fail(Catalog.WrongIndexCount(name.Span, name.Text, arity, 0)),
        };
    }

    private BoundExpression Subscript(SubscriptSyntax subscript)
    {
        Symbol? symbol = scope.Use(subscript.Name);
        MemberSet? domain = symbol is { Kind: SymbolKind.Index } ? ProductSet.Scalar : KeysOf(symbol, subscript.Name);
        BoundKeys keys = Keys(subscript.Keys);
        return domain is null || HasError(keys) ? new BoundError(subscript.Span)
            : domain.Arity == keys.Count || domain.Count == 0
                ? new BoundEntry(subscript.Span, symbol!.Name, domain, symbol.Entries, keys)
            : Fail(Catalog.WrongIndexCount(subscript.Span, symbol!.Name, domain.Arity, keys.Count));
    }

    /// <summary>The keys of a symbol that is used as a value; null if it cannot be, which is then reported.</summary>
    private MemberSet? KeysOf(Symbol? symbol, NameSyntax name)
    {
        if (symbol is null && IsFunction(name.Text))
        {
            expansion.Report(Catalog.FunctionAsValue(name.Span));
        }
        else if (symbol is null)
        {
            scope.ReportUnknown(name, BuiltIns.ConstantNames, mayBeText: _role == Role.Set);
        }
        else if (symbol.Members is null)
        {
            expansion.MarkFaulty();
        }
        else if (symbol.Kind == SymbolKind.Set)
        {
            expansion.Report(Catalog.SetAsValue(name.Span));
        }
        else if (symbol.UsesVariables && _role is { } role)
        {
            expansion.Report(Catalog.NotConstant(name.Span, role));
        }
        else
        {
            UsesVariables |= symbol.UsesVariables;
            return symbol.Members;
        }

        return null;
    }

    private static bool HasError(BoundKeys keys) => Array.Exists(keys.Parts, key => key is BoundError);

    /// <summary>Keys, in which a tuple or an index over tuples counts for all its parts.</summary>
    private BoundKeys Keys(IReadOnlyList<ExpressionSyntax> syntax, Role role = Role.Index)
    {
        List<BoundExpression> keys = [];
        foreach (ExpressionSyntax key in syntax)
        {
            foreach (ExpressionSyntax part in key.WithoutParentheses() is TupleSyntax tuple ? tuple.Items : [key])
            {
                AddKey(keys, part, role);
            }
        }

        return new BoundKeys([.. keys]);
    }

    private void AddKey(List<BoundExpression> keys, ExpressionSyntax key, Role role)
    {
        if (IsTuple(key) && key.WithoutParentheses() is NameSyntax name && scope.Use(name) is { } index)
        {
            Size += index.Width;
            keys.AddRange(Enumerable.Range(index.Position, index.Width).Select(slot => new BoundIndex(key.Span, slot)));
        }
        else
        {
            keys.Add(Constant(key, role));
        }
    }

    private bool IsTuple(ExpressionSyntax syntax) => syntax.WithoutParentheses() switch
    {
        NameSyntax name => scope.Find(name.Text) is { Width: > 1 },
        var other => other is TupleSyntax,
    };
}
