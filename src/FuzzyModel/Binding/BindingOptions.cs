using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

internal sealed record BindingOptions
{
    public static IReadOnlyDictionary<string, ExternalFunction> NoFunctions { get; } =
        new Dictionary<string, ExternalFunction>();

    public Limits Limits { get; init; } = new();

    /// <summary>Overrides the model's <c>option tolerance</c>.</summary>
    public double? Tolerance { get; init; }

    /// <summary>The host's functions by name. They hide the built-in ones.</summary>
    public IReadOnlyDictionary<string, ExternalFunction> Functions { get; init; } = NoFunctions;

    public IReadOnlyList<DataFile> DataFiles { get; init; } = [];

    /// <summary>Why the other data files could not be read.</summary>
    public IReadOnlyList<Diagnostic> FileFaults { get; init; } = [];

    /// <summary>Values from the host and the command line; of two for one entry, the later holds.</summary>
    public IReadOnlyList<Given> Givens { get; init; } = [];
}
