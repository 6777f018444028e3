using System.Globalization;
using StreamJsonRpc;

namespace FuzzyModel.Cli.Lsp;

/// <summary>Answers the editor's questions about an open document.</summary>
internal sealed class Features(OpenDocuments documents)
{
    private const int FunctionItem = 3;
    private const int VariableItem = 6;
    private const int KeywordItem = 14;

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Task<Hover?> HoverAsync(PositionParams at, CancellationToken cancellation) =>
        AnswerAsync(
            at.TextDocument,
            (revision, document, stop) => document.DescribeAt(revision.Lines.OffsetOf(at.Position), stop) is { } text
                ? new Hover(new Markup("plaintext", text))
                : null,
            cancellation);

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public CompletionItem[] Complete(PositionParams at)
    {
        Revision revision = documents[at.TextDocument];
        return [.. revision.Syntax.CompletionsAt(revision.Lines.OffsetOf(at.Position)).Select(ItemOf)];
    }

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Location? Definition(PositionParams at) => LocationsOf(at.TextDocument, at.Position).FirstOrDefault();

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Location[] References(ReferenceParams at) =>
        [.. LocationsOf(at.TextDocument, at.Position).Skip(at.Context is { IncludeDeclaration: false } ? 1 : 0)];

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public Span? PrepareRename(PositionParams at) => LocationsOf(at.TextDocument, at.Position)
        .Select(location => location.Range)
        .FirstOrDefault(name => name.Start.Line == at.Position.Line
            && name.Start.Character <= at.Position.Character
            && at.Position.Character <= name.End.Character);

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public Task<WorkspaceEdit> RenameAsync(RenameParams rename, CancellationToken cancellation) =>
        AnswerAsync(
            rename.TextDocument,
            (revision, document, stop) =>
                revision.ChangeOf(document.Rename(revision.Lines.OffsetOf(rename.Position), rename.NewName, stop)),
            cancellation);

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public Task<CodeAction[]> FixesAsync(RangeParams on, CancellationToken cancellation) =>
        AnswerAsync(
            on.TextDocument,
            (revision, document, _) => new Problems(revision, document).FixesOn(on.Range),
            cancellation);

    /// <summary>A text with syntax errors gets no edit and no complaint, since editors format on every save.</summary>
    [JsonRpcMethod("textDocument/formatting", UseSingleObjectParameterDeserialization = true)]
    public Edit[] Format(DocumentParams asked, CancellationToken cancellation)
    {
        Revision revision = documents[asked.TextDocument];
        string text = revision.Syntax.Diagnostics.Count > 0
            ? revision.Text
            : Refusable(() => revision.Syntax.Format(cancellation));
        return text == revision.Text
            ? []
            : [revision.EditOf(new TextEdit(new TextRange(0, revision.Text.Length), text))];
    }

    private static CompletionItem ItemOf(Completion word, int rank) =>
        new(word.Text, KindOf(word.Class), word.Detail, rank.ToString("D8", CultureInfo.InvariantCulture));

    private static int KindOf(TokenClass word) => word switch
    {
        TokenClass.Keyword => KeywordItem,
        TokenClass.Function => FunctionItem,
        _ => VariableItem,
    };

    private static T Refusable<T>(Func<T> answer)
    {
        try
        {
            return answer();
        }
        catch (ModelException refusal)
        {
            throw new LocalRpcException(refusal.Diagnostics[0].Message) { ErrorCode = LanguageServer.RequestFailed };
        }
    }

    private IEnumerable<Location> LocationsOf(DocumentItem document, Position position)
    {
        Revision revision = documents[document];
        return revision.Syntax.ReferencesAt(revision.Lines.OffsetOf(position))
            .Select(range => new Location(revision.Uri, revision.Lines.SpanOf(range)));
    }

    // The answer is worked out on the pool, so that later messages are not held up.
    private async Task<T> AnswerAsync<T>(
        DocumentItem item, Func<Revision, ModelDocument, CancellationToken, T> answer, CancellationToken cancellation)
    {
        Revision revision = documents[item];
        try
        {
            ModelDocument document =
                await revision.Document.WaitAsync(cancellation).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
            return Refusable(() => answer(revision, document, cancellation));
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new LocalRpcException("The document has changed.") { ErrorCode = LanguageServer.ContentModified };
        }
    }
}
