using static FuzzyModel.Tests.Binding.Data.DataCases;

namespace FuzzyModel.Tests.Binding.Data;

public class LayoutTests
{
    private const string Grid = "set Plants; set Markets; param d[Plants, Markets];";
    private const string GridValues = "Plants={a,b} Markets={x,y} d[a,x]=1 d[a,y]=2 d[b,x]=3 d[b,y]=4";

    [Theory]
    [InlineData("t.csv", "plant,market,d\na,x,1\na,y,2\nb,x,3\nb,y,4")]
    [InlineData("t.csv", "market,plant,d\nx,a,1\ny,a,2\nx,b,3\ny,b,4")]
    [InlineData("t.csv", "d,market,plant\n1,x,a\n2,y,a\n3,x,b\n4,y,b")]
    [InlineData("t.csv", ",plant,market,d\n0,a,x,1\n1,a,y,2\n2,b,x,3\n3,b,y,4")]
    [InlineData("d.csv", "from,to,remark,d\na,x,,1\na,y,far,2\nb,x,,3\nb,y,,4")]
    [InlineData("d.csv", ",x,y\na,1,2\nb,3,4")]
    [InlineData("D.tsv", "Distances\nExported\t1 May\n\nd\tx\ty\na\t1\t2\nb\t3\t4")]
    [InlineData("t.json", """{"d": {"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": "4"}}}""")]
    [InlineData("t.json", """{"Plants": ["a", "b"], "markets": ["x", "y"], "d": [[1, 2], [3, 4]], /* by hand */}""")]
    public void Every_layout_gives_the_same_values(string path, string text) =>
        Assert.Equal(GridValues, Read(Grid, With((path, text))));

    [Fact]
    public void A_matrix_is_turned_round_when_its_keys_show_that() => Assert.Equal(
        GridValues, Read(Grid, With(("d.csv", ",a,b\nx,1,3\ny,2,4"), ("plants.csv", "plant\na\nb"))));

    [Fact]
    public void A_matrix_over_one_set_is_never_turned() => Assert.Equal(
        "N={a,b} d[a,b]=2 d[b,a]=3",
        Read("set N; param d[i in N, j in N where i != j];", With(("d.csv", ",a,b\na,,2\nb,3,"))));

    [Theory]
    [InlineData("t.csv", "from,to,cap\ns,a,3\ns,b,4")]
    [InlineData("cap.csv", ",a,b,c\ns,3,4,")]
    [InlineData("t.json", """{"Arcs": [["s", "a"], ["s", "b"]], "cap": {"s": {"a": 3, "b": 4}}}""")]
    public void A_set_of_pairs_comes_from_keys(string path, string text) => Assert.Equal(
        "Arcs={s/a,s/b} cap[s,a]=3 cap[s,b]=4 n=7",
        Read("set Arcs; param cap[Arcs]; param n = sum(cap[i, j] for (i, j) in Arcs);", With((path, text))));

    [Fact]
    public void Pairs_that_the_model_never_takes_apart_get_advice() => Assert.Contains(
        "(i, j) in Arcs", Fault("set Arcs; param cap[Arcs];", Csv("from,to,cap\ns,a,3\ns,b,4")).Remedy);

    [Theory]
    [InlineData("items.csv", "item\nb\na", "Items={b,a}")]
    [InlineData("t.csv", "Items,remark\nb,new\na,", "Items={b,a}")]
    [InlineData("items.csv", "b\na", "Items={a} FZM3111@items.csv:1:1")]
    [InlineData("items.csv", "item\nb\nb", "FZM3210@items.csv:3:1")]
    [InlineData("t.json", """{"Items": []}""", "Items={}")]
    [InlineData("t.json", """{"Items": "a"}""", "FZM3112@t.json:1:11")]
    public void A_file_may_give_a_set_alone(string path, string text, string expected) =>
        Assert.Equal(expected, Read("set Items;", With((path, text))));

    [Theory]
    [InlineData("week,need\n2,20\n1,10")]
    [InlineData("week,need\n01,10\n02,20")]
    [InlineData("week,need\n1.0,10\n2.00,20")]
    public void Numeric_keys_match_a_range(string text) =>
        Assert.Equal("need[1]=10 need[2]=20", Read("param need[1..2];", Csv(text)));

    [Fact]
    public void Codes_keep_their_leading_zeros() =>
        Assert.Equal("Items={007,7} price[007]=1 price[7]=2", Read(Prices, Csv("item,price\n007,1\n7,2")));

    [Theory]
    [InlineData("rate,unit cost\n0.5,3", "rate=0.5 unit_cost=3")]
    [InlineData("name,value\nRate,0.5\nunit_cost,3", "rate=0.5 unit_cost=3")]
    [InlineData("rate;0,5\nunit cost;3\nrat;4", "rate=0.5 unit_cost=3 FZM3103@t.csv:3:1")]
    [InlineData("rate,0,5\nunit cost,3", "FZM3108@t.csv:1:3")]
    public void Scalars_stand_in_a_row_or_in_a_list(string text, string expected) =>
        Assert.Equal(expected, Read("param rate; param unit_cost;", Csv(text)));

    [Fact]
    public void A_scalar_may_stand_beside_indexed_columns() => Assert.Equal(
        "Items={a,b} price[a]=1 price[b]=2 budget=9",
        Read(Prices + "param budget;", Csv("item,price,budget\na,1,9\nb,2,")));

    [Fact]
    public void A_default_fills_empty_cells_and_absent_rows() => Assert.Equal(
        "Items={a,b,c} price[a]=1 price[b]=9 price[c]=9",
        Read("""set Items = {"a", "b", "c"}; param price[Items] default 9;""", Csv("item,price\na,1\nb,")));

    [Fact]
    public void Files_add_to_each_other_and_are_read_once() => Assert.Equal(
        "Items={b,a} price[b]=2 price[a]=1",
        Read(Prices + """data "b.csv";""", With(("a.csv", "item,price\na,1"), ("b.csv", "item,price\nb,2"))));

    [Theory]
    [InlineData("item,price\na,1\nb,", "FZM3201@t.csv:3:2")]
    [InlineData("item,price\na,1\n,2", "FZM3202@t.csv:3:1")]
    [InlineData("item,price\na,1\n\na,1", "FZM3210@t.csv:4:2")]
    [InlineData("item,price\na,1,5", "FZM3108@t.csv:2:3")]
    [InlineData("item,price,remark\na,2,\nb,1,234,", "FZM3108@t.csv:3:4")]
    [InlineData("item,price,Price\na,1,2", "FZM3107@t.csv:1:3")]
    [InlineData("item,price_low,price\na,1,2", "FZM3106@t.csv:1:2")]
    [InlineData("item,cost\na,1", "FZM3101@t.csv:1:1")]
    [InlineData("item,price", "FZM3101@t.csv:1:1")]
    [InlineData("", "FZM3101@t.csv:0:0")]
    [InlineData("item,price\na,1\nb,2\nTotal,3", "FZM3110@t.csv:4:1")]
    [InlineData("item,price\na,1\n\nitem,price\nb,2", "FZM3203@t.csv:4:2")]
    [InlineData("item,price\n,EUR\na,1", "FZM3202@t.csv:2:1")]
    [InlineData("item,price\n\"a,1\nb,2", "FZM3009@t.csv:2:0")]
    public void A_fault_is_one_error_at_its_cell(string text, string expected) =>
        Assert.Equal(expected, Read(Prices, Csv(text)));

    [Theory]
    [InlineData("item,price\na,1\n\nSource: the March list", "FZM3109@t.csv:4:1")]
    [InlineData("item,price,price_lo\na,1,0", "FZM3103@t.csv:1:3")]
    [InlineData("item,price,rate\na,1,5", "FZM3104@t.csv:1:3")]
    public void What_is_not_read_gets_a_warning(string text, string expected) =>
        Assert.Equal("Items={a} price[a]=1 rate=2 " + expected, Read(Prices + "param rate = 2;", Csv(text)));

    [Fact]
    public void An_unknown_member_gets_a_suggestion()
    {
        Diagnostic fault =
            Fault("""set Items = {"chairs"}; param price[Items] default 0;""", Csv("item,price\nChairs,1"));
        Assert.Equal(
            ("FZM3209", 2, 1, "Did you mean [\"chairs\"]?"), (fault.Code, fault.Line, fault.Column, fault.Remedy));
    }

    [Fact]
    public void A_table_above_a_wider_one_is_not_taken_for_a_title() => Assert.Contains(
        "FZM3108",
        Read(
            "set Items; param price[Items] default 0; param mass[Items]; param size[Items];",
            Csv("item,price\na,1\n\nitem,mass,size\na,2,3")));

    [Fact]
    public void A_parameter_that_no_file_has_names_the_files() =>
        Assert.Contains("t.csv", Fault(Prices + "param mass[Items];", Csv("item,price\na,1")).Cause);

    [Fact]
    public void An_absent_row_is_reported_at_its_column() => Assert.Equal(
        "FZM3211@t.csv:1:2", Read("""set Items = {"a", "b"}; param price[Items];""", Csv("item,price\na,1")));

    [Fact]
    public void A_member_that_one_file_lacks_is_reported_where_it_appears() => Assert.Equal(
        "FZM3212@m.csv:3:1",
        Read(Prices + "param mass[Items];", With(("p.csv", "item,price\na,1"), ("m.csv", "item,mass\na,1\nb,2"))));

    [Theory]
    [InlineData("""{"price": {"a": null}}""", "FZM3201@t.json:1:17")]
    [InlineData("""{"price": {"a": true}}""", "FZM3203@t.json:1:17")]
    [InlineData("""{"price": {"a": 1e999}}""", "FZM3203@t.json:1:17")]
    [InlineData("""{"price": {"a": 1, "a": 2}}""", "FZM3210@t.json:1:25")]
    [InlineData("""{"Items": ["a"], "price": [1, 2]}""", "FZM2314@t.json:1:28")]
    [InlineData("""{"Items": ["a"], "price": {"a": [1, 2, 3]}}""", "FZM3213@t.json:1:34")]
    [InlineData("{\"price\":\r {\"é\": 1 \"b\": 2}}", "FZM3010@t.json:2:10")]
    [InlineData("[1]", "FZM3011@t.json:1:1")]
    public void A_fault_in_json_has_its_line_and_column(string text, string expected) =>
        Assert.Equal(expected, Read(Prices, With(("t.json", text))));
}
