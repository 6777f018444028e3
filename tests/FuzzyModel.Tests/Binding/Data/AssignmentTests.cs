using static FuzzyModel.Tests.Binding.Data.DataCases;

namespace FuzzyModel.Tests.Binding.Data;

public class AssignmentTests
{
    private const string Source = """
        param base = 2; param rate = 1; param double = 2*rate;
        param price[{"a", "b, c"}] = [10, 20];
        param d[1..1, {"x", "y"}] default 0;
        var v;
        """;

    [Theory]
    [InlineData("rate", "4", "rate=4 double=8")]
    [InlineData("rate", "3*base", "rate=6 double=12")]
    [InlineData("base", "~(1, 2, 4)", "base=~(1, 2, 4)")]
    [InlineData("price[a]", "~30", "price[a]=~(27, 30, 33) price[b, c]=20")]
    [InlineData("price[b, c]", "5", "price[a]=10 price[b, c]=5")]
    [InlineData("price[\"b, c\"]", "5", "price[a]=10 price[b, c]=5")]
    [InlineData("price", "[1, 2]", "price[a]=1 price[b, c]=2")]
    [InlineData("d[1, y]", "7", "d[1,x]=0 d[1,y]=7")]
    public void An_assignment_replaces_the_written_value(string target, string value, string expected) =>
        Assert.Contains(expected, Read(Source, Set(target, value)));

    [Theory]
    [InlineData("rte", "1", "FZM3301", "Did you mean 'rate'?")]
    [InlineData("v", "1", "FZM3301", "Only a parameter")]
    [InlineData("price", "1", "FZM3302", "price[key]=5")]
    [InlineData("price[A]", "1", "FZM3209", "Did you mean [\"a\"]?")]
    [InlineData("d[1]", "1", "FZM3213", "one key for each index")]
    [InlineData("rate[a]", "1", "FZM3213", "one key for each index")]
    [InlineData("rate", "1 +", "FZM1", "")]
    [InlineData("rate", "", "FZM1", "")]
    [InlineData("rate", "1/0", "FZM2", "")]
    public void A_faulty_assignment_is_named(string target, string value, string code, string remedy)
    {
        Diagnostic fault = Fault(Source, Set(target, value));
        Assert.Equal((code, "--set " + target), (fault.Code[..code.Length], fault.File));
        Assert.Contains(remedy, fault.Remedy);
    }

    [Fact]
    public void An_assignment_wins_over_a_file() => Assert.Equal(
        "Items={a,b} price[a]=1 price[b]=9",
        Read(Prices, Csv("item,price\na,1\nb,2") with { Assignments = Set("price[b]", "9").Assignments }));

    [Fact]
    public void An_lp_file_takes_none() =>
        Assert.Equal("FZM3014", Fault("min\n x\nend", Set("x", "1") with { FileName = "m.lp" }).Code);

    private static CompileOptions Set(string target, string value) =>
        new() { Assignments = new Dictionary<string, string> { [target] = value } };
}
