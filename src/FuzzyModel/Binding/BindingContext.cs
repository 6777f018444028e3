using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>What the binders of the several kinds of statement share.</summary>
internal sealed record BindingContext(
    SyntaxTree Tree, BindingOptions Options, Expansion Expansion, Scope Scope, Resolver Resolver)
{
    public Symbol Declare(NameSyntax name, SymbolKind kind)
    {
        var symbol = new Symbol(name.Text, kind, name.Span);
        Scope.Declare(symbol);
        return symbol;
    }

    /// <summary>Runs a part of a statement's binding. A fault in it is reported, and ends only that part.</summary>
    public void Attempt(Action bind)
    {
        try
        {
            bind();
        }
        catch (BindingException fault) when (!fault.EndsBinding)
        {
            Expansion.MarkFaulty();
            if (fault.Diagnostic is { } diagnostic)
            {
                Expansion.Report(diagnostic);
            }
        }

        Expansion.Indexes.InUse = 0;
    }

    /// <summary>
    /// The keys of a declaration; null if they have a fault or outgrow the room, which is then reported.
    /// </summary>
    public MemberSet? Expand(BoundDomain domain, int room, Func<Diagnostic> refusal)
    {
        MemberSet? keys = null;
        Attempt(() => keys = domain.Expand(Expansion, room) ?? throw new BindingException(refusal()));
        return keys;
    }

    /// <summary>Binds each item of a declaration with its indexes set, up to the first fault.</summary>
    public void ForEach(BoundDomain domain, MemberSet? keys, Action<int> bindItem) => Attempt(() =>
    {
        if (keys is not { Count: > 0 and int count })
        {
            return;
        }

        Expansion.Meter.Foresee(count * domain.LeastStepsEach(Expansion));
        for (int row = 0; row < count; row++)
        {
            domain.MoveTo(Expansion, keys, row);
            bindItem(row);
        }
    });
}
