namespace FuzzyModel.Cli.Lsp;

/// <summary>One version of an open document. It is analysed at most once, and only if something asks.</summary>
internal sealed class Revision : IDisposable
{
    private const string Extension = ".fzm";

    private readonly CancellationTokenSource _outdated = new();
    private readonly Lazy<Task<ModelDocument>> _document;

    public Revision(string uri, int? version, string text)
    {
        (Uri, Version, Text, Lines, Outdated) = (uri, version, text, new LineMap(text), _outdated.Token);
        _document = new(() => Task.Run(() => ModelDocument.Analyze(text, OptionsFor(uri), Outdated), Outdated));
    }

    public string Uri { get; }

    public int? Version { get; }

    public string Text { get; }

    public LineMap Lines { get; }

    /// <summary>Cancelled once there is a newer version, or the document is closed.</summary>
    public CancellationToken Outdated { get; }

    public Task<ModelDocument> Document => _document.Value;

    /// <summary>It does not wait for data or for sets to be expanded.</summary>
    public ModelSyntax Syntax => field ??= _document is { IsValueCreated: true, Value.IsCompletedSuccessfully: true }
        ? _document.Value.Result.Syntax
        : ModelSyntax.Parse(Text);

    public string TextAfter(IEnumerable<ContentChange> changes) => changes.Aggregate(Text, (text, change) =>
    {
        var lines = new LineMap(text);
        return change.Range is { } range
            ? text[..lines.OffsetOf(range.Start)] + change.Text + text[lines.OffsetOf(range.End)..]
            : change.Text;
    });

    public Edit EditOf(TextEdit edit) => new(Lines.SpanOf(edit.Range), edit.NewText);

    public WorkspaceEdit ChangeOf(IEnumerable<TextEdit> edits) => new(new() { [Uri] = [.. edits.Select(EditOf)] });

    public void Dispose()
    {
        _outdated.Cancel();
        _outdated.Dispose();
    }

    // The editor says that this is a .fzm model, whatever its file is called.
    private static CompileOptions OptionsFor(string uri)
    {
        // VS Code escapes the colon after a drive letter.
        string plain = uri.Replace("%3A/", ":/", StringComparison.OrdinalIgnoreCase);
        bool isFile = System.Uri.TryCreate(plain, UriKind.Absolute, out Uri? parsed) && parsed.IsFile;
        return new CompileOptions
        {
            FileName = Path.ChangeExtension(isFile ? parsed!.LocalPath : "untitled", Extension),
            FileResolver = File.OpenRead,
        };
    }
}
