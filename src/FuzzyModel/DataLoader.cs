using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Formats.Files;
using FuzzyModel.Formats.Tables;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>Reads the data files that a model and its options name, each once.</summary>
internal sealed class DataLoader(CompileOptions options, bool mayUseDisk, CancellationToken cancellation)
{
    private readonly HashSet<string> _seen = [];

    /// <summary>Every file that was read or tried.</summary>
    public List<string> Paths { get; } = [];

    public List<DataFile> Files { get; } = [];

    public List<Diagnostic> Faults { get; } = [];

    /// <summary>Relative to the model's file. A model written on Windows works elsewhere too.</summary>
    public static string PathOf(DataSyntax statement) =>
        Path.Combine(Path.GetDirectoryName(statement.Span.Source!.Path) ?? "", statement.Path.Value.Replace('\\', '/'));

    public void LoadFor(SyntaxTree tree)
    {
        foreach (DataSyntax statement in tree.Statements.OfType<DataSyntax>())
        {
            Load(PathOf(statement), statement.Path.Span);
        }

        foreach (string path in options.DataFiles)
        {
            Load(path, default);
        }
    }

    private static string Identity(string path) =>
        string.IsNullOrWhiteSpace(path) || path.Contains('\0') ? path : Path.GetFullPath(path);

    private void Load(string path, SourceSpan naming)
    {
        if (Faults.Count > DiagnosticBag.Capacity || !_seen.Add(Identity(path)))
        {
            return;
        }

        if (options.FileResolver is null && !mayUseDisk)
        {
            Faults.Add(Catalog.NoFileResolver(naming, path));
            return;
        }

        try
        {
            Paths.Add(path);
            ArraySegment<byte> bytes = FileBytes.Read(path, options.FileResolver, naming, options.Limits, cancellation);
            Files.Add(DataFileReader.Read(bytes, path, options.Limits, cancellation));
        }
        catch (ModelException fault)
        {
            Faults.AddRange(fault.Diagnostics);
        }
    }
}
