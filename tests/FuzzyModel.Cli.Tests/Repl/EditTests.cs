namespace FuzzyModel.Cli.Tests.Repl;

public class EditTests
{
    [Theory]
    [InlineData("# top\nparam a = 1; # why\nvar x;\n", "param a = 2;", "# top\nparam a = 2; # why\nvar x;\n")]
    [InlineData("var x;\n\n# rows\ns.t. c: x <= 1;\n", "goal c: x <= ~2;", "var x;\n\n# rows\ngoal c: x <= ~2;\n")]
    [InlineData(
        "# top\nlet a = 1;\nlet b = 2;\nlet c = b;\n", "let a = c;", "# top\nlet b = 2;\nlet c = b;\nlet a = c;\n")]
    [InlineData("var x, y >= 0;\nlet a = x;\n", "var x <= 5;", "var y >= 0;\nvar x <= 5;\nlet a = x;\n")]
    [InlineData("var x, y[1..2], z;\n", "param y = 1;\nvar z binary;", "var x;\nvar z binary;\nparam y = 1;\n")]
    [InlineData("var x;\nlet a = x;\nvar y;\n", "var y, x >= 0;", "var y, x >= 0;\nlet a = x;\n")]
    [InlineData("option alpha = 0.5;\n", "option alpha = 1;\nvar alpha;", "option alpha = 1;\nvar alpha;\n")]
    [InlineData("var x;\nminimize x;\n", "maximize x;", "var x;\nmaximize x;\n")]
    [InlineData("var x;\nminimize a: x;\n", "maximize x;", "var x;\nminimize a: x;\nmaximize x;\n")]
    [InlineData("param d = 1;\nvar x;\n", "s.t. d: x >= d;", "param d = 1;\nvar x;\ns.t. d: x >= d;\n")]
    [InlineData(
        "var x;\n", "# why\ns.t. x\n\n  >= 1; // so\nvar y", "var x;\n# why\ns.t. x\n\n  >= 1; // so\nvar y;\n")]
    [InlineData("var x, y;\ns.t. x >= 1;\ns.t. y >= 2;\n", ":drop c1 x", "var y;\ns.t. y >= 2;\n")]
    [InlineData("# top\nparam a = 1;\nvar x;\nlet b = a;\ns.t. x >= b;\n", ":drop a --all", "# top\nvar x;\n")]
    [InlineData("param a = 1; # why\n", ":set a = ~2\n:set alpha 0.5", "param a = ~2; # why\noption alpha = 0.5;\n")]
    [InlineData("option seed = 3;\nvar x;\n", ":set seed off", "var x;\n")]
    [InlineData("var x;\n", "var y;\nvar x >= 0;\n:reset\n:undo\n:undo", "var x;\nvar y;\n")]
    public void An_entry_changes_the_text(string before, string lines, string after)
    {
        using var sandbox = new Sandbox(before);

        Outcome outcome = sandbox.Pipe($"{lines}\n:save", "repl $M");

        Assert.Equal((0, "", after), (outcome.Code, outcome.Errors, sandbox.Read("model.fzm")));
    }

    [Theory]
    [InlineData("param price = ;", "FZM1")]
    [InlineData("param price = nothing;", "FZM2001")]
    [InlineData("set price = 1..2;", "FZM2008")]
    [InlineData("param price = gain;", "FZM7104")]
    [InlineData("var fine; var y >= z;", "FZM2001")]
    [InlineData("data \"none.csv\";", "FZM3001")]
    [InlineData(":drop x", "depend on x: gain and room")]
    [InlineData(":drop prize", "Did you mean price?")]
    [InlineData(":set alpha 7", "level")]
    [InlineData(":set measure necesity", "Did you mean necessity?")]
    [InlineData(":set prize 2", "Did you mean price?")]
    [InlineData(":load $D/none.fzm", "FZM3001")]
    [InlineData(":slove", "Did you mean :solve?")]
    [InlineData(":re", ":report, :reload or :reset")]
    [InlineData("solve 0.5", "type :solve")]
    [InlineData(":solve 0.5 0.6", "Usage: :solve")]
    [InlineData(":solve --tolerance 5%", "Use :set")]
    [InlineData(":reset now", "Usage: :reset")]
    [InlineData("x <= 4", "subject to")]
    public void An_error_leaves_the_model_as_it_was(string line, string message)
    {
        Outcome outcome = Piping.After(Models.OneLimit, $"{line}\n:show");

        Assert.Contains(message, outcome.Errors);
        Assert.Equal((2, $"Loaded $D/model.fzm: 4 statements.\n{Models.OneLimit}\n"), (outcome.Code, outcome.Output));
    }

    [Fact]
    public void Sets_and_parameters_may_wait_for_their_data()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("caps.csv", "item,cap\na,2\nb,5\n");

        Outcome outcome = sandbox.Pipe("""
            set Items;
            param cap[Items];
            var x[i in Items] <= cap[i];
            maximize sum(x[i] for i in Items);
            data "$D/caps.csv";
            :set cap[b] 7
            :solve
            10*x["b"] + x["a"]
            """);

        Assert.Equal(0, outcome.Code);
        Assert.StartsWith("Waiting for data: Items.\nOptimal", outcome.Output);
        Assert.EndsWith("\n72\n", outcome.Output);
    }
}
