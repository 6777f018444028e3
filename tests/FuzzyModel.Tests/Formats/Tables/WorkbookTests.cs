using static FuzzyModel.Tests.Binding.Data.DataCases;
using static FuzzyModel.Tests.Formats.Tables.Workbooks;

namespace FuzzyModel.Tests.Formats.Tables;

public class WorkbookTests
{
    private const string WithDefault = "set Items; param price[Items] default 0;";

    [Fact]
    public void Each_sheet_is_a_table() => Assert.Equal(
        "Items={a,b} price[a]=1.234 price[b]=~(9, 10, 11) "
            + "need[a,1]=5 need[a,2]=6 need[b,1]=7 need[b,2]=8 FZM3102@t.xlsx:0:0",
        Read(
            Prices + "param need[Items, 1..2];",
            Book(
                ("List", Rows("Prices", "", "|item|Price", "|a|1.234", "|b|~10")),
                ("Need", Rows("|1|2", "a|5|<f>2*3</f><v>6</v>", "b|7|8")),
                ("Empty", ""),
                ("Notes", Rows("Ask sales")))));

    [Theory]
    [InlineData("#DIV/0!", "Sheet 'List', cell B3: '#DIV/0!' is not a number.")]
    [InlineData("<f>2*3</f>", "Sheet 'List', cell B3: '=(a formula with no saved result)' is not a number.")]
    [InlineData("<f>2*3</f><v></v>", "Sheet 'List', cell B3: '=(a formula with no saved result)' is not a number.")]
    public void A_failed_formula_does_not_take_the_default(string cell, string cause) =>
        Assert.Equal(cause, Fault(WithDefault, Book(("List", Rows("item|price", "a|1", "b|" + cell)))).Cause);

    [Fact]
    public void A_format_far_from_the_table_does_no_harm() => Assert.Equal(
        "Items={a} price[a]=1",
        Read(Prices, Book(("List", Rows("item|price", "a|1") + "<row r='1048576'><c r='XFD1048576'/></row>"))));

    [Theory]
    [InlineData("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")]
    [InlineData("<row r='2000000000'/>")]
    public void A_huge_sparse_sheet_is_refused(string row) =>
        Assert.Equal("FZM3013", Fault(Prices, Book(("List", Rows("item|price", "a|1") + row))).Code);

    [Fact]
    public void The_limit_holds_for_the_unpacked_size()
    {
        CompileOptions options = Book(("List", Rows("item|price", "a|1") + new string(' ', 100_000)));
        Assert.Equal("FZM6001", Fault(Prices, options with { Limits = new() { MaxFileBytes = 50_000 } }).Code);
    }

    [Fact]
    public void A_damaged_or_old_workbook_is_named_as_such()
    {
        Assert.Equal("FZM3012", Fault(Prices, With(("t.xlsx", Of(("List", Rows("a")))[..200]))).Code);
        Assert.Equal("FZM3012", Fault(Prices, Book(("List", "<row"))).Code);
        Assert.Equal("FZM3012", Fault(Prices, With(("t.xls", [0xD0, 0xCF, 0x11, 0xE0, 0xA1]))).Code);
    }

    private static CompileOptions Book(params (string Name, string Rows)[] sheets) => With(("t.xlsx", Of(sheets)));
}
