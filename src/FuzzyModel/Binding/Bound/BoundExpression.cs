using System.Runtime.CompilerServices;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>
/// An expression whose names are resolved, ready to be evaluated once for each index. A bound tree belongs to one
/// run of the binder and is never evaluated inside itself, so its nodes may keep scratch state.
/// </summary>
internal abstract class BoundExpression(SourceSpan span)
{
    public SourceSpan Span { get; } = span;

    public abstract Value Evaluate(Expansion expansion);

    /// <summary>The value, which must not be a text.</summary>
    public Value Numeric(Expansion expansion)
    {
        Value value = Evaluate(expansion);
        return value.Kind != ValueKind.Text ? value : throw TextFault(expansion, value);
    }

    /// <summary>
    /// The value for use in the model: a fuzzy number becomes a quantity here, in the order of writing.
    /// </summary>
    public Value Term(Expansion expansion)
    {
        Value value = Numeric(expansion);
        return value.Kind == ValueKind.Fuzzy ? expansion.Terms.Shared(value) : value;
    }

    public int Node(Expansion expansion) => expansion.Terms.NodeOf(Numeric(expansion));

    public double Crisp(Expansion expansion, Role role)
    {
        Value value = Numeric(expansion);
        return value.IsNumber ? value.Number : throw expansion.FaultUnlessFollowOn(Catalog.NotCrisp(Span, role));
    }

    public Member Key(Expansion expansion)
    {
        Value value = Evaluate(expansion);
        return value.IsMember
            ? value.AsMember
            : throw expansion.FaultUnlessFollowOn(Catalog.NotCrisp(Span, Role.Index));
    }

    private BindingException TextFault(Expansion expansion, Value text) =>
        new(Catalog.TextAsNumber(Span, expansion.Texts.LiteralOf(text.AsMember)));
}

internal sealed class BoundConstant(SourceSpan span, Value value) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion) => value;
}

internal sealed class BoundIndex(SourceSpan span, int slot) : BoundExpression(span)
{
    public int Slot => slot;

    public override Value Evaluate(Expansion expansion) => Value.Of(expansion.Indexes.Members[slot]);
}

/// <summary>An expression whose fault has been reported.</summary>
internal sealed class BoundError(SourceSpan span) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion) => expansion.Unknown;
}

/// <summary>Stands at intervals in a deep tree, so that evaluating it cannot overflow the stack.</summary>
internal sealed class BoundStackCheck(BoundExpression inner) : BoundExpression(inner.Span)
{
    public override Value Evaluate(Expansion expansion)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return inner.Evaluate(expansion);
    }
}
