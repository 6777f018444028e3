using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Tests.Output;

public sealed class OutputFileTests
{
    [Fact]
    public void A_failure_halfway_leaves_the_old_file_and_no_draft()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("plan.lp", "old");
        var file = new OutputFile(sandbox.PathOf("plan.lp"), []);

        CommandException failure = Assert.Throws<CommandException>(() => file.Write(
            writer =>
            {
                writer.Write(new string('x', 100_000));
                throw new IOException("No space left on device");
            }));

        Assert.Contains("No space left on device", failure.Message);
        Assert.Equal("old", sandbox.Read("plan.lp"));
        Assert.Equal(["plan.lp"], sandbox.FileNames());
    }

    [Fact]
    public void A_refused_export_writes_nothing()
    {
        using var sandbox = new Sandbox(Models.Nonlinear);

        Assert.Equal(2, sandbox.Run("export $M --alpha 1 -o $D/plan.lp").Code);
        Assert.Equal(["model.fzm"], sandbox.FileNames());
    }

    [Theory]
    [InlineData("export $M --alpha 1 -o $M", 7011)]
    [InlineData("export $M --alpha 1 -o $D/./model.fzm", 7011)]
    [InlineData("export $M --alpha 1 --data $D/cap.json --format lp -o $D/cap.json", 7011)]
    [InlineData("export $M --alpha 1 --format lp -o $D", 7010)]
    [InlineData("solve $M --report $D/missing/plan.html", 7010)]
    public void Bad_places_are_refused(string commandLine, int code)
    {
        string model = commandLine.Contains("--data") ? $"param cap;{Models.OneLimit}" : Models.OneLimit;
        using var sandbox = new Sandbox(model);
        sandbox.Write("cap.json", """{"cap": 1}""");

        Expectations.Check(sandbox.Run($"{commandLine} --json"), "exit=2", $"diagnostics.0.code=FZM{code}");
        Assert.Equal((model, """{"cap": 1}"""), (sandbox.Read("model.fzm"), sandbox.Read("cap.json")));
    }

    [Needs("ln")]
    public void Links_are_followed_but_not_to_the_model()
    {
        using var sandbox = new Sandbox(Models.OneLimit);
        sandbox.Write("real.lp", "old");
        OutsideProgram.Run("ln", "-s", sandbox.Folder, sandbox.PathOf("here"));
        OutsideProgram.Run("ln", "-s", "model.fzm", sandbox.PathOf("model.html"));
        OutsideProgram.Run("ln", "-s", "real.lp", sandbox.PathOf("link.lp"));

        Assert.Contains("FZM7011", sandbox.Run("export $M --alpha 1 -o $D/here/model.fzm").Errors);
        Assert.Contains("FZM7011", sandbox.Run("solve $M --report $D/model.html").Errors);
        Assert.Equal(0, sandbox.Run("export $M --alpha 1 -o $D/link.lp").Code);
        Assert.Contains("room", sandbox.Read("real.lp"));
    }

    [Needs("mkfifo")]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        using var sandbox = new Sandbox(Models.OneLimit);
        OutsideProgram.Run("mkfifo", sandbox.PathOf("pipe.lp"));
        Task<string> reader = Task.Run(() => OutsideProgram.Run("cat", sandbox.PathOf("pipe.lp")));

        Assert.Equal(0, sandbox.Run("export $M --alpha 1 -o $D/pipe.lp").Code);
        Assert.Contains("room", await reader.WaitAsync(TimeSpan.FromMinutes(1)));
        Assert.Equal(0, new FileInfo(sandbox.PathOf("pipe.lp")).Length);
    }
}
