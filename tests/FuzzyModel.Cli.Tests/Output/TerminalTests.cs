namespace FuzzyModel.Cli.Tests.Output;

/// <summary>The real process, on a real terminal and in pipes.</summary>
public sealed class TerminalTests
{
    [Needs("tmux")]
    public void A_terminal_gets_colour_unless_it_is_declined()
    {
        Assert.Contains("\e[32mOptimal", Screen("fzm solve $M"));
        Assert.DoesNotContain('\e', Screen("NO_COLOR=1 fzm solve $M"));
        Assert.DoesNotContain('\e', Screen("fzm solve $M | cat"));
    }

    [Needs("tmux")]
    public void A_long_run_shows_progress_and_an_interrupt_prints_the_best_so_far()
    {
        using var sandbox = new Sandbox(Models.Endless);
        using var terminal = new Tmux(sandbox, "fzm solve $M --time-limit 600");

        terminal.WaitFor(", best ");
        terminal.Press("C-c");

        string screen = terminal.WaitFor("[exit 0]");
        Assert.Contains("It was interrupted", screen);
        Assert.Matches(@"f = -\d", screen);
        Assert.DoesNotContain(", best ", screen);
    }

    [Needs("sh")]
    public void A_broken_pipe_is_quiet()
    {
        using var sandbox = new Sandbox(Models.Large);
        string script = $"{{ '{Sandbox.Executable}' solve $M --alpha 1 --json | head -n 1; }} 2>&1";

        Assert.Equal("{\n", OutsideProgram.Run("sh", "-c", sandbox.Expand(script)));
    }

    [Needs("sh")]
    public void An_export_to_the_output_device_keeps_what_the_output_holds()
    {
        using var sandbox = new Sandbox(Models.OneLimit);
        sandbox.Write("log", "earlier\n");
        string script = $"'{Sandbox.Executable}' export $M --alpha 1 --format lp -o /dev/stdout >> $D/log";

        OutsideProgram.Run("sh", "-c", sandbox.Expand(script));

        Assert.StartsWith("earlier\nMaximize", sandbox.Read("log"));
    }

    private static string Screen(string script)
    {
        using var sandbox = new Sandbox(Models.OneLimit);
        using var terminal = new Tmux(sandbox, script);
        return terminal.WaitFor("[exit 0]");
    }
}
