namespace FuzzyModel.Cli.Tests.Repl;

public class FileTests
{
    [Fact]
    public void A_model_saved_elsewhere_keeps_its_comments_line_ends_and_data()
    {
        using var sandbox = new Sandbox("# cap\r\nparam cap;\r\ndata 'cap.json'; # here\r\nvar x <= cap;\r\n");
        sandbox.Write("cap.json", "{\"cap\": 4}");
        Directory.CreateDirectory(sandbox.PathOf("out"));

        Outcome outcome =
            sandbox.Pipe("maximize x;\n:save $D/out/b.fzm\nvar y;\n:undo\n:undo\nmaximize 2*x;\n:save", "repl $M");

        Assert.Equal((0, ""), (outcome.Code, outcome.Errors));
        Assert.Equal(
            "# cap\r\nparam cap;\r\ndata \"../cap.json\"; # here\r\nvar x <= cap;\r\nmaximize 2*x;\r\n",
            sandbox.Read("out/b.fzm"));
        Expectations.Check(sandbox.Run("solve $D/out/b.fzm --json"), "objective=8");
    }

    [Fact]
    public void Another_file_is_overwritten_only_by_force()
    {
        using var sandbox = new Sandbox("# precious");

        Assert.Contains("--force", sandbox.Pipe("var x;\n:save $M").Errors);
        Assert.Equal("# precious", sandbox.Read("model.fzm"));
        Assert.Equal(0, sandbox.Pipe("var x;\n:save $M --force").Code);
        Assert.Equal("var x;\n", sandbox.Read("model.fzm"));
    }

    [Fact]
    public void A_file_that_changed_on_disk_counts_as_another()
    {
        int entries = 0;
        string path = "";
        using var sandbox =
            new Sandbox("var x;") { OnInterruptible = _ => File.AppendAllText(path, ++entries == 2 ? "var z;" : "") };
        path = sandbox.PathOf("model.fzm");

        Outcome outcome = sandbox.Pipe("var y;\n:save\n:reload\n:show", "repl $M");

        Assert.Contains("has changed on disk", outcome.Errors);
        Assert.EndsWith("had unsaved changes. :undo brings it back.\nvar x;var z;\n", outcome.Output);
    }

    [Fact]
    public void A_file_that_did_not_load_is_not_saved_over()
    {
        using var sandbox = new Sandbox("var x; minimize y;");

        Assert.Contains("no file yet", sandbox.Pipe(":load $M\nvar z;\n:save").Errors);
        Assert.Equal("var x; minimize y;", sandbox.Read("model.fzm"));
    }

    [Fact]
    public void A_script_does_not_run_without_its_model()
    {
        Outcome outcome = Piping.After("var x; minimize y;", "1 + 1");

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith("$D/model.fzm:1:17: error", outcome.Errors);
    }

    [Fact]
    public void A_script_that_changes_a_file_without_saving_is_told_so() =>
        Assert.Equal("The changes to $D/model.fzm were not saved.\n", Piping.After("var x;", "var y;").Errors);

    [Fact]
    public void An_LP_file_becomes_statements()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("a.lp", "Maximize\n obj: 2 x\nSubject To\n c: x <= 3\nEnd\n");

        Assert.EndsWith("\n8\n", sandbox.Pipe("s.t. c: x <= 4;\n:solve\n2*x", "repl $D/a.lp").Output);
    }

    [Fact]
    public void A_report_is_of_the_model_as_it_is_now()
    {
        using var sandbox = new Sandbox(Models.OneLimit);

        Assert.Equal(0, sandbox.Pipe(":solve 0.5\nparam price = 101;\n:report $D/a.html", "repl $M").Code);
        Assert.Contains("1111", sandbox.Read("a.html"));
    }
}
