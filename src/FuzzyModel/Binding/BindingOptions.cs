using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

internal sealed record BindingOptions
{
    public Limits Limits { get; init; } = new();

    /// <summary>Overrides the model's <c>option tolerance</c>.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The host's functions by name. They hide the built-in ones.</summary>
    public IReadOnlyDictionary<string, ExternalFunction> Functions { get; init; } =
        new Dictionary<string, ExternalFunction>();
}
