using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

/// <param name="Model">Null if there is an error.</param>
/// <param name="Diagnostics">Those of the syntax too, in source order.</param>
internal sealed record BindResult(FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The binder's state after the last statement, in which more can be bound.</summary>
    public required BindingContext Context { get; init; }

    /// <summary>Every declared name, also when there are errors.</summary>
    public IReadOnlyList<Symbol> Symbols => Context.Scope.Symbols;

    /// <summary>What the symbols' members and entries refer to: texts, fuzzy numbers and the graph.</summary>
    public Expansion Expansion => Context.Expansion;
}
