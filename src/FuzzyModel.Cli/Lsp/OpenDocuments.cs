using StreamJsonRpc;

namespace FuzzyModel.Cli.Lsp;

/// <summary>Follows the documents that the editor has open, and publishes their diagnostics.</summary>
internal sealed class OpenDocuments(JsonRpc connection) : IDisposable
{
    private const string Publish = "textDocument/publishDiagnostics";

    // Long enough to skip the states within a word, and short enough not to be felt.
    private static readonly TimeSpan TypingPause = TimeSpan.FromMilliseconds(40);

    private readonly Dictionary<string, Revision> _open = [];
    private readonly Lock _gate = new();

    /// <exception cref="LocalRpcException">It is not open.</exception>
    public Revision this[DocumentItem document] => Find(document.Uri)
        ?? throw new LocalRpcException($"{document.Uri} is not open.") { ErrorCode = LanguageServer.RequestFailed };

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams opened)
    {
        (string uri, int? version, string? text) = opened.TextDocument;
        Track(new Revision(uri, version, text ?? ""), TimeSpan.Zero);
    }

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(ChangeParams change)
    {
        Revision old = this[change.TextDocument];
        Track(new Revision(old.Uri, change.TextDocument.Version, old.TextAfter(change.ContentChanges)), TypingPause);
    }

    /// <summary>Data files may have changed, and they are read anew for each analysis.</summary>
    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(DocumentParams saved) => Renew(this[saved.TextDocument]);

    [JsonRpcMethod("workspace/didChangeWatchedFiles")]
    public void ChangeFiles(object? changes = null)
    {
        _ = changes;
        lock (_gate)
        {
            _open.Values.ToList().ForEach(Renew);
        }
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public Task CloseAsync(DocumentParams closed)
    {
        lock (_gate)
        {
            _open.Remove(closed.TextDocument.Uri, out Revision? old);
            old?.Dispose();
            return connection.NotifyWithParameterObjectAsync(
                Publish, new ProblemList(closed.TextDocument.Uri, null, []));
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _open.Values.ToList().ForEach(revision => revision.Dispose());
            _open.Clear();
        }
    }

    private static async Task<Problem[]> ProblemsOfAsync(Revision revision)
    {
        try
        {
            return new Problems(revision, await revision.Document.ConfigureAwait(false)).All();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            Diagnostic fault = exception is OutOfMemoryException
                ? Catalog.OutOfMemory()
                : Catalog.InternalFault(exception);
            return [Problems.ProblemOf(fault, revision.Lines.SpanOf(default), fault.Message)];
        }
    }

    private Revision? Find(string uri)
    {
        lock (_gate)
        {
            return _open.GetValueOrDefault(uri);
        }
    }

    // One without data stays, so that the requests that wait for it are not given up.
    private void Renew(Revision old)
    {
        if (old.Syntax.Statements.Any(statement => statement.Kind == ModelStatementKind.Data))
        {
            Track(new Revision(old.Uri, old.Version, old.Text), TypingPause);
        }
    }

    private void Track(Revision revision, TimeSpan delay)
    {
        lock (_gate)
        {
            Find(revision.Uri)?.Dispose();
            _open[revision.Uri] = revision;
        }

        _ = PublishAsync(revision, delay);
    }

    // It ends as cancelled if a newer version comes first, and as faulted if the editor has gone.
    private async Task PublishAsync(Revision revision, TimeSpan delay)
    {
        await Task.Delay(delay, revision.Outdated).ConfigureAwait(false);
        var list =
            new ProblemList(revision.Uri, revision.Version, await ProblemsOfAsync(revision).ConfigureAwait(false));
        lock (_gate)
        {
            revision.Outdated.ThrowIfCancellationRequested();
            _ = connection.NotifyWithParameterObjectAsync(Publish, list);
        }
    }
}
