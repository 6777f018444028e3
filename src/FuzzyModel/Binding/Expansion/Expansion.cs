using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>All that changes while bound expressions are evaluated into one graph.</summary>
internal sealed class Expansion
{
    public Expansion(Limits limits, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        (Limits, Diagnostics) = (limits, diagnostics);
        Meter = new WorkMeter(limits, cancellation);
        Quantities = new QuantityTable(Graph, Meter);
        Terms = new TermBuilder(Graph, Quantities, Meter);
    }

    public Limits Limits { get; }

    public DiagnosticBag Diagnostics { get; }

    public WorkMeter Meter { get; }

    public ExpressionGraph Graph { get; } = new();

    public QuantityTable Quantities { get; }

    public TermBuilder Terms { get; }

    public TextTable Texts { get; } = new();

    public IndexSlots Indexes { get; } = new();

    public double Tolerance { get; set; } = FlatModel.DefaultTolerance;

    /// <summary>The current statement has an error, or uses something that has one.</summary>
    public bool IsFaulty { get; private set; }

    /// <summary>Stands in for a faulty part, so that the rest of its statement can still be checked.</summary>
    public Value Unknown => Value.OfNode(Graph.Constant(double.NaN), isFuzzy: true);

    public void BeginStatement(SourceSpan span) =>
        (IsFaulty, Indexes.InUse, Meter.Place, Diagnostics.Anchor) = (false, 0, span, span.Start);

    /// <summary>Notes a fault whose cause has been reported already.</summary>
    public void MarkFaulty() => IsFaulty = true;

    /// <summary>Reports a diagnostic, with the values that the indexes have, and goes on.</summary>
    public void Report(Diagnostic diagnostic)
    {
        IsFaulty |= diagnostic.Severity == Severity.Error;
        Diagnostics.Add(Indexes.InUse > 0 ? Catalog.AtIndex(diagnostic, Indexes.Describe(Texts)) : diagnostic);
    }

    /// <summary>For a fault that an <see cref="Unknown"/> could have caused, and is then not worth a message.</summary>
    public BindingException FaultUnlessFollowOn(Diagnostic diagnostic) => new(IsFaulty ? null : diagnostic);

    /// <summary>
    /// Where the items of a declaration come from. Their keys become text only when a name is needed.
    /// </summary>
    public Declaration Declare(string name, SourceSpan span, MemberSet keys)
    {
        NameCost.Charge(name, keys, Texts, Meter);
        TextTable texts = Texts;
        return new Declaration(name, span, keys.Arity == 0 ? null : row => texts.KeysOf(keys, row));
    }
}
