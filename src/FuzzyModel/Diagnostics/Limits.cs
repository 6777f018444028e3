namespace FuzzyModel;

/// <summary>How large a model may be. Each limit is checked before the memory is taken.</summary>
public sealed record Limits
{
    /// <summary>The size of the source, or of one data file once unpacked. The default is 64 MiB.</summary>
    public long MaxFileBytes { get; init; } = 64 << 20;

    /// <summary>How deep anything may nest. A long flat sum is not nesting. The default is 256.</summary>
    public int MaxDepth { get; init; } = 256;

    /// <summary>The members of one set. The default is 5 million.</summary>
    public int MaxSetMembers { get; init; } = 5_000_000;

    /// <summary>The variables of a model. The default is 5 million.</summary>
    public int MaxVariables { get; init; } = 5_000_000;

    /// <summary>The constraints and goals of a model. The default is 5 million.</summary>
    public int MaxConstraints { get; init; } = 5_000_000;

    /// <summary>The terms after expansion. The default is 50 million.</summary>
    public long MaxTerms { get; init; } = 50_000_000;

    /// <summary>The steps spent expanding. The default is 50 million.</summary>
    public long MaxSteps { get; init; } = 50_000_000;
}
