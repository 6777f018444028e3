using System.Globalization;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Tests.Usage;

public sealed class UsageTests
{
    [Fact]
    public Task Help_lists_every_command_and_flag() => Verify(string.Join(
        '\n',
        App.Commands.Select(each => $"{each.Syntax.Name} --help").Prepend("--help")
            .Select(line => Sandbox.RunAlone(line))));

    [Fact]
    public void Every_example_in_the_help_parses() => Assert.All(App.Commands, command =>
    {
        Assert.All(command.Syntax.Examples, example =>
        {
            string[] words = AcceptanceCase.Words(example.CommandLine.Split('>')[0].Split('|')[^1]);
            Arguments arguments = Arguments.Parse([.. words.Skip(2)], command.Syntax, []);
            Assert.NotNull(Settings.ForSolving(arguments));
            Assert.NotNull(Settings.ForCompiling(arguments));
        });
    });

    [Fact]
    public void Version_is_one_line() => Assert.Matches(@"^fzm \d+\.\d+\.\d+\n$", Sandbox.RunAlone("--version").Output);

    [Theory]
    [InlineData("slove $M", 7001, "Did you mean solve?")]
    [InlineData("plan.fzm", 7001, "fzm solve plan.fzm")]
    [InlineData("solve $M --alpah 0.5", 7002, "Did you mean --alpha?")]
    [InlineData("solve $M -alpha 0.5", 7002, "Did you mean --alpha?")]
    [InlineData("solve $M --time=3", 7002, "Did you mean --time-limit?")]
    [InlineData("solve $M --frobnicate", 7002, "fzm solve --help")]
    [InlineData("check $M --seed 2", 7003, "fzm solve, sweep or repl")]
    [InlineData("sweep $M --watch", 7003, "fzm solve")]
    [InlineData("solve $M --alpha", 7004, "--alpha LEVEL")]
    [InlineData("solve $M --alpha --seed 2", 7004, "--alpha LEVEL")]
    [InlineData("solve $M --report ''", 7004, "--report FILE.html")]
    [InlineData("solve $M --alpha 0,6", 7005, "0.6")]
    [InlineData("sweep $M --alpha 0,6", 7005, "0.6")]
    [InlineData("solve $M --alpha 0:1:0.1", 7005, "fzm sweep")]
    [InlineData("solve $M --alpha NaN", 7005, "Give a number")]
    [InlineData("sweep $M --alpha 0:1:0", 7005, "larger step")]
    [InlineData("sweep $M --alpha 0:1:1e-9", 7005, "larger step")]
    [InlineData("sweep $M --alpha 0.5,", 7005, "from:to:step")]
    [InlineData("solve $M --tolerance 30", 7005, "Write 30%")]
    [InlineData("solve $M --tolerance -0.1", 7005, "at least 0")]
    [InlineData("solve $M --measure neccesity", 7005, "Did you mean necessity?")]
    [InlineData("solve $M --solver 1", 7005, "auto, anneal or linear")]
    [InlineData("solve $M --fuzzify limits,cost", 7005, "Did you mean costs?")]
    [InlineData("solve $M --threads 0", 7005, "at least 1")]
    [InlineData("solve $M --seed 1.5", 7005, "whole number")]
    [InlineData("solve $M --time-limit 0", 7005, "above 0")]
    [InlineData("solve $M --time-limit 5s", 7005, "seconds")]
    [InlineData("solve $M --set price", 7005, "NAME=VALUE")]
    [InlineData("solve $M --report $D/plan.txt", 7005, ".html")]
    [InlineData("export $M --alpha 1 -o $D/plan.txt", 7005, "--format")]
    [InlineData("solve $M --alpha 0.5 --alpha 0.6", 7006, "--alpha")]
    [InlineData("solve $M --set price=1 --set price=2", 7006, "price")]
    [InlineData("solve $M --csv", 7007, "--csv")]
    [InlineData("solve $M --watch", 7007, "--watch")]
    [InlineData("export $M --alpha 1 --format mps -o $D/plan.lp", 7007, "--format mps")]
    [InlineData("solve", 7008, "MODEL")]
    [InlineData("solve ''", 7008, "MODEL")]
    [InlineData("explain $M other.fzm", 7009, "other.fzm")]
    [InlineData("solve $M --no-polish=false", 7009, "false")]
    public void Bad_usage_gets_a_code_and_a_remedy_in_one_document(string commandLine, int code, string hint)
    {
        Outcome outcome = Sandbox.RunAlone($"{commandLine} --json", Models.OneLimit);

        string first = commandLine.StartsWith("sweep", StringComparison.Ordinal) ? "0." : "";
        Expectations.Check(
            outcome,
            "exit=2",
            $"{first}status=error",
            $"{first}diagnostics.0.code=FZM{code}",
            $"{first}diagnostics.0.message~{hint}");
        Assert.Contains($"error FZM{code}", outcome.Errors);
    }

    [Theory]
    [InlineData("0:1:0.1", "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1")]
    [InlineData("0.3,0.9, 0.6", "0.3 0.9 0.6")]
    [InlineData("1:0.5:0.25", "1 0.75 0.5")]
    [InlineData("0:1:0.3", "0 0.3 0.6 0.9")]
    [InlineData("0,0.7:0.9", "0 0.7 0.8 0.9")]
    [InlineData("0.5:0.5:0.1", "0.5")]
    public void Levels_have_no_rounding_noise(string text, string expected) => Assert.Equal(
        expected.Split(' ').Select(level => double.Parse(level, CultureInfo.InvariantCulture)), Levels.Parse(text));

    [Theory]
    [InlineData("--tolerance 30% --alpha 0.5")]
    [InlineData("--tolerance=0.3 --alpha=50%")]
    [InlineData("--tolerance 0.3 --alpha .5 --time-limit 1e30 --max-evaluations 1e6")]
    public void Numbers_are_read_alike_in_any_culture(string flags)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Outcome outcome = Sandbox.RunAlone($"solve $M {flags}", "var x; maximize top: x; s.t. x <= ~10;");
            Assert.Contains("top = 11.5\n", outcome.Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Words_after_two_dashes_are_files()
    {
        Outcome outcome = Sandbox.RunAlone("check -- --json");

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("'--json'", outcome.Errors);
    }
}
