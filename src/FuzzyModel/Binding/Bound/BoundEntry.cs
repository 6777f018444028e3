using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>One entry of an indexed variable, parameter or named expression.</summary>
internal sealed class BoundEntry(SourceSpan span, string name, MemberSet domain, Value[] entries, BoundKeys keys)
    : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion)
    {
        Member[] members = keys.Evaluate(expansion);
        int row = domain.IndexOf(members);
        return row >= 0 && !entries[row].IsMissing ? entries[row] : throw Fault(expansion.Texts, members, row);
    }

    private BindingException Fault(TextTable texts, Member[] members, int row)
    {
        string entry = $"{name}[{texts.LiteralOf(members)}]";
        return new BindingException(row >= 0
            ? Catalog.EntryNotYetDefined(Span, entry)
            : Catalog.NoSuchEntry(Span, entry, KeyAdvice.For(members, domain, texts)));
    }
}
