using FuzzyModel.Cli.Output;
using PrettyPrompt;
using PrettyPrompt.Highlighting;

namespace FuzzyModel.Cli.Repl;

/// <summary>Reads entries at a terminal, with history, colour and completion.</summary>
internal sealed class LineEditor : IUser
{
    public const string PromptText = "fzm> ";

    private readonly Keyboard _keyboard = new();
    private readonly Prompt _prompt;

    public LineEditor(Session session, Terminal terminal)
    {
        var prompt =
            new FormattedString(PromptText, new ConsoleFormat(Bold: !PromptConfiguration.HasUserOptedOutFromColor));
        _prompt = new Prompt(
            HistoryFile.Prepare(terminal.Errors),
            new EditorCallbacks(session, _keyboard),
            _keyboard,
            new PromptConfiguration(prompt: prompt, tabSize: 4));
    }

    public bool IsPresent => true;

    public string? Read() => TextOf(_prompt);

    public string? Ask(string question) =>
        TextOf(new Prompt(null, new LeavingCallbacks(), _keyboard, new PromptConfiguration(prompt: question)));

    public void Dispose() => _prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private static string? TextOf(Prompt prompt) => prompt.ReadLineAsync().GetAwaiter().GetResult() switch
    {
        KeyPressCallbackResult => null,
        { IsSuccess: true } result => ModelFile.WithPlainLineEnds(result.Text),
        _ => "",
    };
}
