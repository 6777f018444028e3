namespace FuzzyModel;

/// <summary>How to read a model.</summary>
public sealed record CompileOptions
{
    /// <summary>The name that diagnostics give a model compiled from a string.</summary>
    public string FileName { get; init; } = "model";

    /// <summary>The share of its magnitude that <c>~15</c> has on each side, in place of <c>option tolerance</c>.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Which numbers of a crisp linear model get that tolerance.</summary>
    public Fuzzify Fuzzify { get; init; }

    /// <summary>How large the model and its data may be.</summary>
    public Limits Limits { get; init; } = new();
}
