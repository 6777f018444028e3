namespace FuzzyModel.Cli.Repl;

/// <summary>A change was not made, because the model would have errors.</summary>
/// <param name="diagnostics">The errors, and the warnings that came with them.</param>
/// <param name="typedFile">The file name whose places are in text that is on no disk, if there is one.</param>
internal sealed class RefusalException(IReadOnlyList<Diagnostic> diagnostics, string? typedFile) : Exception
{
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public string? TypedFile => typedFile;

    /// <summary>What the user may have meant to do.</summary>
    public string Advice { get; init; } = "";
}
