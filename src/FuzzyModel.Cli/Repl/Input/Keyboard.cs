using PrettyPrompt.Consoles;

namespace FuzzyModel.Cli.Repl;

/// <summary>
/// The console, with pasted and typed-ahead keys acting as typed ones do. The editor takes whatever arrives at once
/// for one piece of text, line ends and all, so this hands it over a run of letters at a time.
/// </summary>
internal sealed class Keyboard : SystemConsole, IConsole
{
    private ConsoleKeyInfo? _next;
    private ConsoleKeyInfo _last;
    private bool _isInEscape;

    /// <summary>Whether more keys wait, so that the last one was not pressed on its own.</summary>
    public bool IsAhead => Peek() is not null;

    // An escape sequence that .NET does not know comes as several keys, which the editor must get together.
    bool IConsole.KeyAvailable => Peek() is { } next && (_isInEscape || (IsLetter(_last) && IsLetter(next)));

    public override ConsoleKeyInfo ReadKey(bool intercept)
    {
        (ConsoleKeyInfo key, _next) = (_next ?? base.ReadKey(intercept), null);
        bool isPastedTab = key.Key == ConsoleKey.Tab && Peek() is { } next && (IsLetter(next) || next.Key == key.Key);
        _isInEscape = (_isInEscape || key.Key == ConsoleKey.Escape) && IsAhead;
        return _last = isPastedTab ? new ConsoleKeyInfo(' ', ConsoleKey.Spacebar, false, false, false) : key;
    }

    private static bool IsLetter(ConsoleKeyInfo key) => !char.IsControl(key.KeyChar);

    private ConsoleKeyInfo? Peek() => _next ??= KeyAvailable ? base.ReadKey(intercept: true) : null;
}
