namespace FuzzyModel.Cli.Tests.Repl;

public class KeyboardTests
{
    private const string Prompt = "XDG_STATE_HOME=$D/state fzm";

    [Needs("tmux")]
    public void Entries_are_completed_coloured_continued_and_remembered()
    {
        using var sandbox = new Sandbox();
        using var tmux = new Tmux(sandbox, $"{Prompt}; echo again; {Prompt}");
        tmux.WaitFor("fzm>");

        tmux.Press("var chairs <= 7\\;", "Enter", "maxi", "Tab");
        tmux.WaitFor("maximize");
        tmux.Press(" 6*", "Enter", "cha", "Tab");
        Assert.Matches(@"\e\[36m(\e\[49m)?maximize", tmux.WaitFor("\n     chairs"));
        tmux.Press("\\;", "Enter", ":s", "Tab");
        tmux.WaitFor(":sweep");
        tmux.Press("Enter");
        tmux.WaitFor("fzm> :solve");
        tmux.Press("Enter");
        tmux.WaitFor("42");
        tmux.Press("C-d");
        tmux.WaitFor("Leave anyway?");
        tmux.Press("y", "Enter");
        tmux.WaitFor("again");
        tmux.Press("Up", "Enter");
        tmux.WaitFor("The model is empty.");
        tmux.Press("C-d");
        tmux.WaitFor("[exit 0]");
    }

    [Needs("tmux")]
    public void Ctrl_C_keeps_the_best_point_and_the_session()
    {
        using var sandbox = new Sandbox(Models.Endless);
        using var tmux = new Tmux(sandbox, $"{Prompt} repl $M");
        tmux.WaitFor("fzm>");

        tmux.Press(":solve --time-limit 600", "Enter");
        tmux.WaitFor(", best");
        tmux.Press("C-c");
        tmux.WaitFor("more rows");
        tmux.Press("if f < 0 then 6*7000 else 0", "Enter");
        tmux.WaitFor("\n42000");
    }

    [Needs("tmux")]
    public void A_pasted_model_is_taken_in_and_saving_asks_before_it_overwrites()
    {
        using var sandbox = new Sandbox("# precious");
        using var tmux = new Tmux(sandbox, Prompt);
        tmux.WaitFor("fzm>");

        tmux.Press("-l", "var x;\rs.t. x\r\r\t>= 1;\r:save model.fzm\rn\r");
        tmux.WaitFor("Nothing was saved.");
        Assert.Equal("# precious", sandbox.Read("model.fzm"));
        tmux.Press(":save model.fzm", "Enter", "y", "Enter", ":quit", "Enter");
        tmux.WaitFor("[exit 0]");
        Assert.Equal("var x;\ns.t. x\n\n >= 1;\n", sandbox.Read("model.fzm"));
    }
}
