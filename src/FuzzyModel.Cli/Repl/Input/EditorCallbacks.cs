using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace FuzzyModel.Cli.Repl;

/// <summary>Colours what is typed, completes it on Tab, and keeps Enter from sending half a statement.</summary>
internal sealed class EditorCallbacks(Session session, Keyboard keyboard) : LeavingCallbacks
{
    private const int LongestColoured = 10_000;

    private bool _isListOpen;

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(
        string text, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyCollection<FormatSpan>>([.. text.Length > LongestColoured ? [] : Colours(text)]);

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) =>
        Task.FromResult((keyPress.ConsoleKeyInfo.Key, keyPress.ConsoleKeyInfo.Modifiers) switch
        {
            _ when _isListOpen => keyPress,
            (ConsoleKey.Enter, 0 or ConsoleModifiers.Control) when GoesOn(text) =>
                Pressed(ConsoleKey.Enter, ConsoleModifiers.Shift),
            (ConsoleKey.Tab, 0) when !string.IsNullOrWhiteSpace(text[..caret].Split('\n')[^1]) || text.Length == 0 =>
                Complete(text, caret),
            _ => keyPress,
        });

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) => Task.FromResult(false);

    protected override Task CompletionWindowOpenedAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(_isListOpen = true);

    protected override Task CompletionWindowClosedAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(_isListOpen = false);

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(TextSpan.FromBounds(new Suggestions(session, text, caret).Start, caret));

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CompletionItem>>(
            [.. new Suggestions(session, text, caret).Matches().Select(ItemOf)]);

    private static CompletionItem ItemOf(Completion completion) =>
        new(completion.Text, getExtendedDescription: _ => Task.FromResult<FormattedString>(completion.Detail));

    private static KeyPress Pressed(ConsoleKey key, ConsoleModifiers with, string? pasted = null) => new(
        new ConsoleKeyInfo('\0', key, with == ConsoleModifiers.Shift, alt: false, with == ConsoleModifiers.Control),
        pasted);

    private static IEnumerable<FormatSpan> Colours(string text) => Entry.IsCommandLine(text)
        ? [new FormatSpan(0, $"{text} ".IndexOf(' ', text.IndexOf(':')), AnsiColor.Cyan)]
        : ModelSyntax.Parse(text).Tokens.SelectMany(IEnumerable<FormatSpan> (token) =>
            ColourOf(token.Class) is { } colour ? [new(token.Range.Start, token.Range.Length, colour)] : []);

    private static AnsiColor? ColourOf(TokenClass kind) => kind switch
    {
        TokenClass.Keyword => AnsiColor.Cyan,
        TokenClass.Function => AnsiColor.BrightBlue,
        TokenClass.Number => AnsiColor.Green,
        TokenClass.Text => AnsiColor.Yellow,
        TokenClass.Fuzzy => AnsiColor.Magenta,
        TokenClass.Comment => AnsiColor.BrightBlack,
        TokenClass.Invalid => AnsiColor.Red,
        _ => null,
    };

    // Enter on an empty line sends what there is, unless that line is part of a paste.
    private bool GoesOn(string text) =>
        !new Entry(text, session).IsFinished && (keyboard.IsAhead || !text.TrimEnd(' ').EndsWith('\n'));

    // As in a shell, Tab adds what all matches share, and else lists them.
    private KeyPress Complete(string text, int caret)
    {
        var suggestions = new Suggestions(session, text, caret);
        string[] matches = [.. suggestions.Matches().Select(match => match.Text)];
        string added = matches is [var first, ..]
            ? first[(caret - suggestions.Start)..matches.Min(each => each.AsSpan().CommonPrefixLength(first))]
            : "";
        return added.Length > 0 ? Pressed(ConsoleKey.Insert, ConsoleModifiers.Shift, added)
            : matches.Length > 1 ? Pressed(ConsoleKey.Spacebar, ConsoleModifiers.Control)
            : Pressed(ConsoleKey.NoName, ConsoleModifiers.None);
    }
}
