namespace FuzzyModel.Cli.Tests.Support;

/// <summary>A real terminal of 80 columns, on a server of its own, that runs a shell command in a sandbox.</summary>
internal sealed class Tmux : IDisposable
{
    private readonly string _socket;

    /// <param name="sandbox">The working folder.</param>
    /// <param name="script">In it, <c>fzm</c> is the built command. When it ends, <c>[exit N]</c> is shown.</param>
    public Tmux(Sandbox sandbox, string script)
    {
        _socket = sandbox.PathOf("tmux");
        string prelude = $"trap : INT; unset NO_COLOR; PATH='{Sandbox.SearchPath}'";
        sandbox.Write("script.sh", $"{prelude}\n{sandbox.Expand(script)}\necho \"[exit $?]\"; read line\n");
        Run("-f", "/dev/null", "-u", "new-session", "-d", "-x80", "-y70", "-c", sandbox.Folder, "sh", "script.sh");
    }

    /// <summary>Waits for text to appear, and returns the screen with its colours.</summary>
    public string WaitFor(string text)
    {
        Patience.WaitFor(text, () => Run("capture-pane", "-p"));
        return Run("capture-pane", "-p", "-e");
    }

    public void Press(params string[] keys) => Run(["send-keys", .. keys]);

    public void Dispose() => Run("kill-server");

    private string Run(params string[] arguments) => OutsideProgram.Run("tmux", ["-S", _socket, .. arguments]);
}
