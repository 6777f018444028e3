using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

/// <param name="Model">Null if there is an error.</param>
/// <param name="Diagnostics">Those of the syntax too, in source order.</param>
internal sealed record BindResult(FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Every declared name with its uses, also when there are errors.</summary>
    public IReadOnlyList<Symbol> Symbols { get; init; } = [];

    /// <summary>What the symbols' members and entries refer to: texts, fuzzy numbers and the graph.</summary>
    public required Expansion Expansion { get; init; }
}
