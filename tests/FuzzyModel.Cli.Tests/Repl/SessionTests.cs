namespace FuzzyModel.Cli.Tests.Repl;

public class SessionTests
{
    [Theory]
    [InlineData(":solve 0.5\ngain", "33\n")]
    [InlineData(":solve --alpha 0.25 --solver anneal\nround(100*x)", "1150\n")]
    [InlineData(":set alpha 1\n:solve\nx", "10\n")]
    [InlineData(
        ":solve 0.5\nparam price = 4;\ngain",
        "44\nThe model has changed since this plan was found. :solve finds a new one.\n")]
    [InlineData(":solve 0.5\nparam price = 4;\n:undo\n# a note\ngain", "33\n")]
    [InlineData(
        "s.t. x >= 11;\n:solve 0\n:solve 1\nx", "12\nThis is at an earlier plan, since the last solve found none.\n")]
    [InlineData("param data = 2;\ndata*(1 +\n  2)", "6\n")]
    public void An_expression_is_taken_at_the_last_plan(string lines, string ending) =>
        Assert.EndsWith($"\n{ending}", Piping.After(Models.OneLimit, lines).Output);

    [Theory]
    [InlineData("", 0)]
    [InlineData(":solve", 0)]
    [InlineData("s.t. x >= 20;\n:solve", 1)]
    [InlineData("oops\n:solve", 2)]
    [InlineData(":solve 7\n:solve", 2)]
    [InlineData(":quit\noops", 0)]
    public void A_script_ends_with_a_telling_code(string lines, int code) =>
        Assert.Equal(code, Piping.After(Models.OneLimit, lines).Code);

    [Fact]
    public void Flags_of_the_command_line_are_settings()
    {
        using var sandbox = new Sandbox(Models.OneLimit);

        Outcome outcome =
            sandbox.Pipe(":solve\ngain\n:set\nparam price = 1;\n:solve 0\ngain", "repl $M --alpha 1 --set price=5");

        Assert.Contains("\n50\n--alpha 1\n--set price=5\n", outcome.Output);
        Assert.EndsWith("\n12\n", outcome.Output);
    }

    [Fact]
    public Task Replies_read_well()
    {
        using var sandbox = new Sandbox();
        return Verify(sandbox.Pipe("""
            :help
            :help set
            set Items = {"chairs", "tables"};
            param price[Items] = {chairs: ~25, tables: 18};
            var make[Items] >= 0;
            maximize gain: sum(price[i]*make[i] for i in Items);
            subject to room[i in Items]: make[i] <= ~(10 -> 12);
            make
            ~(12, 15, 18)*~2
            ~exp(780 -> 850, 3)
            :solve 0.5
            Items
            price
            make
            gain
            room
            set Items = {"chairs"};
            param price[Items] = [30, 20];
            minimize waste: make["chairs"];
            :drop price
            :drop price --all
            :undo
            :set measure necessity
            :show
            """, "").ToString());
    }
}
