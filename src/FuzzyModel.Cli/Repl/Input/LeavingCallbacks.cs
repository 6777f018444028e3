using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace FuzzyModel.Cli.Repl;

/// <summary>Has Ctrl-D on an empty line end the input, as in a shell.</summary>
internal class LeavingCallbacks : PromptCallbacks
{
    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
    [
        (
            new KeyPressPattern(ConsoleModifiers.Control, ConsoleKey.D),
            (text, _, _) => Task.FromResult(text.Length == 0 ? new KeyPressCallbackResult("", null) : null)),
    ];
}
