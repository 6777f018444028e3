using System.Text;
using static FuzzyModel.Tests.Binding.Data.DataCases;

namespace FuzzyModel.Tests.Formats.Tables;

public class SavedFormTests
{
    private const string Clean = "item,price\nZürich west,1.5\nb,2\n";
    private const string Values = "Items={Zürich west,b} price[Zürich west]=1.5 price[b]=2";

    [Theory]
    [InlineData(Clean)]
    [InlineData("item,price\r\nZürich west,1.5\rb,2")]
    [InlineData("item;price\nZürich west;1,5\nb;2\n\u001A")]
    [InlineData("sep=;\r\nitem;price\nZürich west;1,5\nb;2")]
    [InlineData("item\tprice\nZürich west\t1,5\nb\t2")]
    [InlineData("item|price\nZürich west|1.5\nb|2")]
    [InlineData("Prices, March\nBy sales, in EUR\n\nitem;price\nZürich west;1,5\nb;2,0")]
    [InlineData("Price\n,\n Item , PRICE \n\n Zürich\u00A0west\u200B , 1.5\t\n,,\n   \nb,2\n\n")]
    [InlineData("\"item\",\"price\"\n\"Zu\u0308rich west\", \"1.5\"\n\"b\",\"2\"")]
    [InlineData("# prices, by item\nitem,price\nZürich west,1.5\n# new\nb,2")]
    [InlineData(",item,price,\n,Zürich west,1.5,\n,b,2,")]
    [InlineData("item,remark,price\nZürich west,5\" pipe; long,1.5\nb,\"two\nlines; 3\"\" wide\",2")]
    public void A_table_as_people_save_it_reads_like_the_clean_one(string text) =>
        Assert.Equal(Values, Read(Prices, Csv(text)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_is_read_in_any_encoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] mark = hasMark ? encoding.GetPreamble() : [];
        Assert.Equal(Values, Read(Prices, With(("t.csv", [.. mark, .. encoding.GetBytes(Clean)]))));

        using var model = new MemoryStream([.. mark, .. encoding.GetBytes("var größe in [0, 3];\r\nmaximize größe;")]);
        Assert.Equal(3, Model.Compile(model).Solve()["größe"], 6);
    }

    [Theory]
    [InlineData(1252, Clean, Values + " FZM3007@t.csv:2:1")]
    [InlineData(1251, "item,имя,price\na,стул,1", "Items={a} price[a]=1")]
    [InlineData(1251, "item,price\nстул,1", "FZM3008@t.csv:2:1")]
    [InlineData(1252, "item,price\na,5 €", "Items={a} price[a]=5")]
    public void A_code_page_is_named_where_it_changes_a_key(int page, string text, string expected) =>
        Assert.Equal(expected, Read(Prices, With(("t.csv", CodePage(page, text)))));

    [Theory]
    [InlineData("var x; # größe", "")]
    [InlineData("var größe;", "FZM3007")]
    public void A_model_in_a_code_page_warns_unless_only_comments_are_touched(string text, string codes)
    {
        Model model = Model.Compile(new MemoryStream(CodePage(1252, text)));
        Assert.Equal(codes, string.Concat(model.Diagnostics.Select(each => each.Code)));
    }

    [Fact]
    public void Lines_are_counted_through_quoted_line_ends() => Assert.Equal(
        "FZM3203@t.csv:6:3", Read(Prices, Csv("sep=,\r\nitem,remark,price\r\na,\"x\r\ny\",1\r\n\r\nb,,?")));

    private static byte[] CodePage(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text);
}
