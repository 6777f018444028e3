using FuzzyModel.Emit;
using static FuzzyModel.Tests.Binding.Data.DataCases;
using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Hosting;

public class ModelDataTests
{
    private const string Nearest = """
        param target = 2.5; param limit = 7.25;
        var x, y in [-20, 20];
        minimize (x - target)^2 + (y - 1.5)^4;
        subject to x^2 + y^2 <= ~(limit^2 -> 60);
        """;

    private static readonly ModelData None = new();

    [Fact]
    public void Keys_may_be_texts_numbers_enums_and_tuples()
    {
        var values = new Dictionary<((string, DayOfWeek), long), decimal> { [(("Total", DayOfWeek.Monday), 2)] = 1.5m };
        ModelData data = None.WithSet("Shifts", [("Total", DayOfWeek.Monday)]).WithParameter("pay", values);
        Assert.Equal(
            "Shifts={Total/Monday} pay[Total,Monday,1]=0 pay[Total,Monday,2]=1.5",
            Read("set Shifts; param pay[Shifts, 1..2] default 0;", new() { Data = data }));
    }

    [Fact]
    public void Values_may_be_fuzzy_or_come_in_order()
    {
        ModelData data = None
            .WithParameter("price", new Dictionary<string, FuzzyNumber> { ["b"] = FuzzyNumber.Triangle(1, 2, 4) })
            .WithParameter("cap", FuzzyNumber.Tolerance(5, 6))
            .WithParameter("d", [7.0, 8]);
        Assert.Equal(
            "Items={b} price[b]=~(1, 2, 4) cap=~(5 -> 6) d[b,1]=7 d[b,2]=8",
            Read(Prices + "param cap = 1; param d[Items, 1..2];", new() { Data = data }));
    }

    [Fact]
    public void The_host_replaces_a_file_and_a_written_set()
    {
        ModelData data =
            None.WithParameter("price", new Dictionary<string, int> { ["z"] = 3 }).WithSet("Weeks", [4, 2]);
        Assert.Equal(
            "Items={z} price[z]=3 Weeks={4,2}",
            Read(Prices + "set Weeks = 1..9;", Csv("item,price\na,1") with { Data = data }));
    }

    [Fact]
    public void New_data_leaves_the_first_model_alone_and_reads_no_file_again()
    {
        int opened = 0;
        CompileOptions files = Csv("item,price\na,1\nb,2");
        Model first = Model.Compile(
            Prices + "var x[Items] in [0, 1]; maximize sum(price[i]*x[i] for i in Items);",
            files with { FileResolver = Open });
        Model second = first.WithData(None.WithEntry("price", "a", 10));
        Model third = second.WithData(None.WithEntry("price", "b", 20));
        Model fourth = third.WithData(None.WithParameter("price", new Dictionary<string, double> { ["c"] = 5 }));

        Assert.Equal(
            [3, 12, 30, 5], new[] { first, second, third, fourth }.Select(model => model.Solve().Objective!.Value));
        Assert.Equal(1, opened);

        Stream? Open(string path)
        {
            opened++;
            return files.FileResolver!(path);
        }
    }

    [Fact]
    public void Values_are_copied()
    {
        var prices = new Dictionary<string, double> { ["a"] = 1 };
        ModelData data = None.WithParameter("price", prices);
        prices["a"] = 2;
        Assert.Equal("Items={a} price[a]=1", Read(Prices, new() { Data = data }));
    }

    [Fact]
    public void Data_that_does_not_fit_is_a_diagnostic()
    {
        var template = ModelTemplate.Parse("set Items = {\"a\"}; param price[Items] default 0; param rate = 1;");
        string Refusal(ModelData data) =>
            Assert.Single(Assert.Throws<ModelException>(() => template.WithData(data)).Diagnostics).Code;

        Assert.Equal("FZM3301", Refusal(None.WithParameter("rat", 1)));
        Assert.Equal("FZM3301", Refusal(None.WithSet("rate", [1])));
        Assert.Equal("FZM3203", Refusal(None.WithParameter("rate", double.NaN)));
        Assert.Equal("FZM3213", Refusal(None.WithParameter("price", 1)));
        Assert.Equal("FZM3209", Refusal(None.WithEntry("price", "b", 1)));
        Assert.Equal("FZM3210", Refusal(None.WithSet("Items", ["a", "a"])));
        Assert.Equal("FZM2314", Refusal(None.WithParameter("price", [1.0, 2])));
        Assert.Throws<ArgumentException>(() => None.WithSet("Items", [new object()]));
    }

    [Fact]
    public void A_template_names_what_it_declares_and_refuses_bad_syntax()
    {
        var template = ModelTemplate.Parse(Prices);
        Assert.Equal(["Items", "price"], template.Sets.Concat(template.Parameters));
        Assert.Throws<ModelException>(() => ModelTemplate.Parse("param"));
    }

    [Fact]
    public void Solving_again_with_new_values_emits_no_code()
    {
        Model model = Model.Compile(Nearest);
        var options = new SolveOptions { Alpha = 0.5, Threads = 1 };
        model.Solve(options);
        int emitted = DelegateCache.EmittedOnThisThread;
        foreach (double target in new[] { -3.3, 0.7, 4.1, 6.2 })
        {
            Near(target, model.WithData(None.WithParameter("target", target)).Solve(options)["x"], 1e-5);
        }

        Assert.Equal(emitted, DelegateCache.EmittedOnThisThread);
    }
}
