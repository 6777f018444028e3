using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Tests.Views;

public sealed class ViewTests
{
    private const string Prices = """
        var x, y >= 0;
        maximize profit: ~(2, 3, 5)*x + 2*y;
        subject to hours: x + y <= ~(10 -> 12);
        subject to demand: x <= 4;
        """;

    private const string TwoAims = """
        var x, y >= 0;
        maximize profit: 3*x + y;
        maximize jobs: x + 2*y;
        subject to hours: x + y <= 10;
        """;

    [Theory]
    [InlineData("optimistic", "solve $P/tanaka.fzm --alpha 0.6", null)]
    [InlineData("cautious", "solve $P/tanaka.fzm --alpha 0.8 --measure necessity", null)]
    [InlineData("compromise", "solve $M", Models.OneLimit)]
    [InlineData("prices", "solve $M --alpha 0.5", Prices)]
    [InlineData("payoff", "solve $M", TwoAims)]
    [InlineData("goal", "solve $P/chanas-goal.fzm", null)]
    [InlineData("conflict", "solve $P/infeasible-all.fzm --alpha 0.9", null)]
    [InlineData("sweep", "sweep $P/infeasible-all.fzm", null)]
    [InlineData("large", "solve $M --alpha 0.5", Models.Large)]
    [InlineData("names", "solve $M --alpha 0.5", Models.OddNames)]
    [InlineData("check", "check $M", Models.OneLimit)]
    public Task Screens(string name, string commandLine, string? model)
    {
        Outcome outcome = Sandbox.RunAlone(commandLine, model);

        Assert.All(outcome.Output.Split('\n'), line => Assert.InRange(Glyphs.Width(line), 0, Screen.UsualWidth));
        Assert.DoesNotContain('\e', outcome.ToString());
        return Verify($"$ fzm {commandLine}\n{outcome}").UseTextForParameters(name);
    }

    [Fact]
    public void All_shows_every_row() =>
        Assert.Matches(@"\n  make\[9999\] +0\n", Sandbox.RunAlone("solve $M --alpha 1 --all", Models.Large).Output);

    [Fact]
    public void A_search_says_that_it_proves_nothing_and_why_it_stopped()
    {
        string output = Sandbox.RunAlone("solve $M --max-evaluations 2000", Models.Endless).Output;

        Assert.StartsWith("Feasible: the best plan found, not proven", output);
        Assert.Contains("It stopped at the limit on evaluations", output);
    }

    [Fact]
    public void Control_characters_in_messages_are_neutralised() =>
        Assert.Matches(@"'[^\e]+\[2J'", Sandbox.RunAlone("\e[2J").Errors);

    [Theory]
    [InlineData(664.3265054, "664.327")]
    [InlineData(123456789.4, "123456789")]
    [InlineData(0.99999999, "1")]
    [InlineData(-0.000123456789, "-0.000123457")]
    [InlineData(-0.0, "0")]
    [InlineData(2.5e-9, "2.5e-9")]
    [InlineData(1e300, "1e300")]
    [InlineData(double.NegativeInfinity, "-infinity")]
    public void Numbers_have_six_digits(double value, string expected) => Assert.Equal(expected, Figures.Number(value));

    [Fact]
    public void The_suggested_level_can_be_reached() => Assert.Equal("0.6551", Figures.LevelAtMost(0.6551724));

    [Theory]
    [InlineData("ship[seattle,chicago]", 11, "ship[…cago]")]
    [InlineData("椅子椅子椅子", 7, "椅…椅子")]
    public void Long_names_lose_their_middle(string name, int width, string expected) =>
        Assert.Equal(expected, Glyphs.Shorten(name, width));
}
