using System.Collections.ObjectModel;
using FuzzyModel.Binding;

namespace FuzzyModel;

/// <summary>How to read a model.</summary>
public sealed record CompileOptions
{
    /// <summary>
    /// The name that diagnostics give a model compiled from a string or a stream. Its data files are relative to it,
    /// and the extension <c>.mps</c> or <c>.lp</c> selects that format.
    /// </summary>
    public string FileName { get; init; } = "model";

    /// <summary>
    /// The share of its magnitude that <c>~15</c> has on each side, in place of <c>option tolerance</c>.
    /// </summary>
    public double? Tolerance { get; init; }

    /// <summary>Which numbers of a crisp linear model get that tolerance.</summary>
    public Fuzzify Fuzzify { get; init; }

    /// <summary>How large the model and its data may be.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>Files to read after those that the model names. Their paths are used as they are.</summary>
    public IReadOnlyList<string> DataFiles { get; init; } = [];

    /// <summary>Sets and parameters from the host. They take the place of values in the model and its files.</summary>
    public ModelData? Data { get; init; }

    /// <summary>
    /// Constant expressions for parameters (<c>rate</c>) or single entries (<c>price[chairs]</c>), as a user would
    /// type them: <c>0.05</c>, <c>~(20, 25, 28)</c>, <c>2*base</c>. They take the place of any other value.
    /// </summary>
    public IReadOnlyDictionary<string, string> Assignments { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// Opens the data file at a path, or returns null if there is none; the stream is disposed after use. The path
    /// is the model's choice and may lead anywhere: see <see cref="FileResolvers.InFolder"/>. Without a resolver,
    /// <see cref="Model.Load"/> reads from disk, and a model compiled from a string or a stream reads nothing.
    /// </summary>
    public Func<string, Stream?>? FileResolver { get; init; }

    /// <summary>The host's functions that the model may call. They hide built-in ones of the same name.</summary>
    public IReadOnlyList<HostFunction> Functions { get; init; } = [];

    internal BindingOptions ForBinding() =>
        new() { Limits = Limits, Tolerance = Tolerance, Functions = HostFunction.ByName(Functions) };
}
