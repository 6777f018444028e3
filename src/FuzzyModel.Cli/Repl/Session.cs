using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Repl;

/// <summary>
/// The model at the prompt, which never has an error other than waiting for data, and its earlier versions.
/// </summary>
internal sealed class Session(Terminal terminal)
{
    private const int MostUndoSteps = 200;

    // A set without members, a parameter without a value, and a data file that nothing reads yet.
    private static readonly string[] WaitingCodes = ["FZM2316", "FZM2317", "FZM3101"];

    private readonly List<(Draft Draft, string Change)> _undo = [];
    private ModelDocument? _document;
    private string _dataStamp = "";

    public Draft Draft { get; private set; } = Draft.Empty([]);

    public ModelDocument Document => _document ??= Draft.Analyze(CancellationToken.None);

    /// <summary>Ctrl-C, for the entry that is being worked on.</summary>
    public CancellationToken Cancellation { get; set; }

    /// <summary>The last solution that had a plan.</summary>
    public Plan? Plan { get; set; }

    /// <summary>The same for two states that are the same model.</summary>
    public string Fingerprint => string.Join('\n', (IEnumerable<string>)
    [
        .. Word.AllOf(Document.Syntax).Select(word => word.Text),
        .. Draft.Settings.Where(setting => setting.ChangesModel).SelectMany(setting => setting.Words),
        _dataStamp,
    ]);

    public IEnumerable<string> NamesOf(params ModelStatementKind[] kinds) => Document.Syntax.Statements
        .Where(statement => kinds.Length == 0 || kinds.Contains(statement.Kind))
        .SelectMany(statement => statement.GeneratedName is { } generated ? [generated] : statement.Names);

    public Script Script() => new(Document.Syntax);

    /// <summary>Reads the data again if one of its files has changed.</summary>
    public void Refresh()
    {
        if (StampOf(Document) != _dataStamp)
        {
            Adopt(Draft);
        }
    }

    /// <summary>Makes a change that <c>:undo</c> can take back, and shows the warnings that it brings.</summary>
    /// <param name="draft">The new state.</param>
    /// <param name="change">What was typed, for <c>:undo</c> to name.</param>
    /// <exception cref="RefusalException">It has new errors. Nothing has changed.</exception>
    public void Change(Draft draft, string change)
    {
        ModelDocument document = draft.Analyze(Cancellation);
        bool isSameModel = draft.File == Draft.File;
        Diagnostic[] news = isSameModel ? NewIn(document) : [.. document.Diagnostics];
        if (Array.Exists(news, each => each.Severity == Severity.Error && !IsWaiting(each)))
        {
            throw Refusal(draft, document, [.. news.Where(each => !IsWaiting(each))]);
        }

        _undo.Add((Draft, change));
        _undo.RemoveRange(0, Math.Max(0, _undo.Count - MostUndoSteps));
        Become(draft, document);
        string? typedFile = draft.IsUnsaved ? draft.FileName : null;
        Messages.Write(news.Where(each => !IsWaiting(each)), typedFile, terminal.Errors);
        if (Array.Exists(news, IsWaiting))
        {
            SayWhatWaits();
        }
    }

    /// <summary>Makes a change that is no step of its own, such as a comment or a new place.</summary>
    public void Adopt(Draft draft) => Become(draft, draft.Analyze(Cancellation));

    /// <summary>Takes back the last change, and gives what was typed for it.</summary>
    public string Undo()
    {
        (Draft draft, string change) = _undo is [.., var last]
            ? last
            : throw new CommandException(Catalog.NothingToUndo());
        Adopt(draft);
        _undo.RemoveAt(_undo.Count - 1);
        return change;
    }

    public void Say(string text, Tone tone = Tone.Quiet) => terminal.Output.Paragraph(text, tone);

    public void Warn(string text)
    {
        terminal.Output.Flush();
        terminal.Errors.Paragraph(text, Tone.Caution);
        terminal.Errors.Flush();
    }

    public void SayWhatWaits()
    {
        Diagnostic[] waiting = [.. Document.Diagnostics.Where(IsWaiting)];
        string[] names = [.. waiting.Where(each => each.File == Draft.FileName).Select(Document.RangeOf)
            .Select(range => Draft.Text[range.Start..range.End])];
        if (names.Length > 0)
        {
            Say($"Waiting for data: {Messages.List(names)}.");
        }

        foreach (Diagnostic unread in waiting.Where(each => each.File != Draft.FileName))
        {
            Say($"{unread.File} supplies nothing yet. {unread.Remedy}", Tone.Caution);
        }
    }

    private static bool IsWaiting(Diagnostic diagnostic) => WaitingCodes.Contains(diagnostic.Code);

    private static string StampOf(ModelDocument document) =>
        string.Join(
            ' ',
            document.Files.Select(path => File.Exists(path) ? File.GetLastWriteTimeUtc(RealPath.Of(path)).Ticks : 0));

    private void Become(Draft draft, ModelDocument document) =>
        (Draft, _document, _dataStamp) = (draft, document, StampOf(document));

    private RefusalException Refusal(Draft draft, ModelDocument document, Diagnostic[] faults)
    {
        int place = document.RangeOf(faults.First(each => each.Severity == Severity.Error)).Start;
        bool breaksAnother = draft.File == Draft.File
            && document.Syntax.Statements.LastOrDefault(each => each.Range.Start <= place) is { Range: var range }
            && draft.Text != Draft.Text
            && Draft.Text.Contains(draft.Text[range.Start..range.End], StringComparison.Ordinal);
        return new RefusalException(faults, draft.Text == draft.File.Text ? null : draft.FileName)
        {
            Advice = breaksAnother ? "To change several statements together, enter them on one line." : "",
        };
    }

    // A data file may have gone wrong since it was accepted, which must not block every other change.
    private Diagnostic[] NewIn(ModelDocument document)
    {
        List<(string, string)> known = [.. Document.Diagnostics.Select(each => (each.Code, each.Cause))];
        return [.. document.Diagnostics.Where(each => !known.Remove((each.Code, each.Cause)))];
    }
}
