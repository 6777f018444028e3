using static FuzzyModel.Tests.Binding.Data.DataCases;

namespace FuzzyModel.Tests.Binding.Data;

public class CellTests
{
    [Theory]
    [InlineData(',', "1.234", "2", "1.234")]
    [InlineData(',', "\"1,234\"", "2.5", "1234")]
    [InlineData(',', "\"1,234\"", "\"1,000,000\"", "1234")]
    [InlineData(',', "\"1,234.5\"", "2", "1234.5")]
    [InlineData(',', "\"0,125\"", "2", "0.125")]
    [InlineData(';', "1,234", "2,5", "1.234")]
    [InlineData(';', "1.234", "2,5", "1234")]
    [InlineData(';', "1.234", "2.5", "1.234")]
    [InlineData(';', "1.234.567,5", "2", "1234567.5")]
    [InlineData(';', "1\u202F234,5", "2", "1234.5")]
    [InlineData(';', "1'234.5", "2", "1234.5")]
    [InlineData(';', "1,5E+03", "2", "1500")]
    [InlineData(';', "12,50\u00A0€", "2", "12.5")]
    [InlineData(',', "\u22123", "2", "-3")]
    [InlineData(',', "(3)", "2", "-3")]
    [InlineData(',', "3-", "2", "-3")]
    [InlineData(',', "-$3.50", "$2", "-3.5")]
    [InlineData(',', "12.5%", "0", "0.125")]
    [InlineData(',', "１２", "2", "12")]
    [InlineData(',', "~20", "2", "~(18, 20, 22)")]
    [InlineData(';', "~2,5", "2", "~(2.25, 2.5, 2.75)")]
    [InlineData(';', "~(1, 2, 3, 4)", "2", "~(1, 2, 3, 4)")]
    [InlineData('\t', "~(1,5; 2; 2,5)", "2", "~(1.5, 2, 2.5)")]
    [InlineData(',', "~(10 -> 8)", "2", "~(10 -> 8)")]
    [InlineData(',', "~(10 +/- 1)", "2", "~(9, 10, 11)")]
    [InlineData(',', "~(10 ± 20%)", "2", "~(8, 10, 12)")]
    [InlineData(',', "\"~gauss(5, 2)\"", "2", "~gauss(5, 2)")]
    public void A_cell_is_read_as_people_write_it(char separator, string cell, string neighbour, string expected) =>
        Assert.StartsWith(
            $"Items={{a,b}} price[a]={expected} price[b]", Read(Prices, Table(separator, cell, neighbour)));

    [Theory]
    [InlineData(',', "\"1,234\"", "FZM3204")]
    [InlineData(';', "1,234", "FZM3204")]
    [InlineData(';', "1.234", "FZM3204")]
    [InlineData(';', "1,23,4", "FZM3203")]
    [InlineData(',', "1 2", "FZM3203")]
    [InlineData(',', "n/a", "FZM3203")]
    [InlineData(',', "-", "FZM3203")]
    [InlineData(',', "NaN", "FZM3203")]
    [InlineData(',', "1e999", "FZM3203")]
    [InlineData(',', "10²", "FZM3203")]
    [InlineData(',', "5 kg", "FZM3203")]
    [InlineData(',', "~(1) + 2", "FZM3203")]
    [InlineData(';', "~(1,5, 6, 7)", "FZM3205")]
    [InlineData(';', "~(3, 2, 1)", "FZM2")]
    [InlineData(';', "~(780, 850)", "FZM2")]
    [InlineData(';', "~(sum(i for i in 1..1e9))", "FZM6")]
    public void A_doubtful_cell_is_an_error(char separator, string cell, string code)
    {
        Diagnostic fault = Fault(Prices, Table(separator, cell, "2"));
        Assert.Equal((code, "t.csv", 2, 2), (fault.Code[..code.Length], fault.File, fault.Line, fault.Column));
    }

    [Theory]
    [InlineData("5%", "7")]
    [InlineData("7", "5%")]
    [InlineData("$5", "€7")]
    public void Units_must_agree(string first, string second) =>
        Assert.Equal("FZM3206@t.csv:3:2", Read(Prices, Table(',', first, second)));

    [Theory]
    [InlineData("1,2,4", "Items={a} price[a]=~(1, 2, 4)")]
    [InlineData(",2,", "Items={a} price[a]=2")]
    [InlineData("1,2,", "FZM3208@t.csv:2:4")]
    [InlineData("1,5,1", "FZM3207@t.csv:2:2")]
    public void Three_columns_make_a_triangle(string cells, string expected) =>
        Assert.Equal(expected, Read(Prices, Csv($"item,Price Low,price,PRICE_HIGH\na,{cells}")));

    [Fact]
    public void Estimates_of_zero_are_crisp_and_warn_once() =>
        Assert.Matches(@"price\[a\]=0 price\[b\]=0 FZM2\d+@t.csv:2:2$", Read(Prices, Table(',', "~0", "~(0)")));

    [Fact]
    public void An_estimate_takes_the_models_tolerance() => Assert.EndsWith(
        "price[a]=~(5, 10, 15)", Read(Prices + "option tolerance = 50%;", Csv("item,price\na,~10")));

    private static CompileOptions Table(char separator, string first, string second) =>
        Csv($"item{separator}price\na{separator}{first}\nb{separator}{second}\n");
}
