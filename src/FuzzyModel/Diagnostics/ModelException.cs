namespace FuzzyModel;

/// <summary>Thrown when a model, its data or the options given with it have errors.</summary>
public sealed class ModelException : Exception
{
    internal ModelException(params IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)))
    {
        Diagnostics = diagnostics;
    }

    /// <summary>The errors and warnings, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>If compiling failed, the paths of all files that were read or tried.</summary>
    public IReadOnlyList<string> Files { get; internal set; } = [];
}
