namespace FuzzyModel.Cli.Repl;

/// <summary>Where a model was last loaded from or saved to, and what was there then.</summary>
internal sealed class ModelFile
{
    public string? Path { get; set; }

    /// <summary>With LF line ends, or null if there is no file.</summary>
    public string? Text { get; set; }

    public string LineEnd { get; init; } = "\n";

    public static string WithPlainLineEnds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');
}
