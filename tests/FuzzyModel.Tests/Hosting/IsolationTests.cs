using System.Globalization;
using static FuzzyModel.Tests.Binding.Data.DataCases;

namespace FuzzyModel.Tests.Hosting;

// The console belongs to the whole process, so no other test may run beside these.
[CollectionDefinition(nameof(IsolationTests), DisableParallelization = true)]
[Collection(nameof(IsolationTests))]
public class IsolationTests
{
    [Theory]
    [InlineData("portfolio/portfolio")]
    [InlineData("production/production")]
    public void Parallel_solves_under_a_german_culture_equal_the_serial_ones(string name)
    {
        string path = Repository.PathOf("samples", name + ".fzm");
        Model model = Model.Load(path), german = InGerman(() => Model.Load(path));
        string[] serial = [.. Enumerable.Range(0, 32).Select(run => Outcome(model, run))];

        string[] parallel = new string[serial.Length];
        Thread[] threads =
            [.. serial.Select((_, run) => new Thread(() => parallel[run] = InGerman(() => Outcome(german, run))))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal(serial, parallel);
    }

    [Fact]
    public void Data_is_read_alike_in_any_culture()
    {
        CompileOptions options =
            Csv("item,price\n2.5,1.5") with { Data = new ModelData().WithSet("Sizes", [0.5m, 1000m]) };
        Assert.Equal(
            "Items={2.5} price[2.5]=1.5 Sizes={0.5,1000}", InGerman(() => Read(Prices + "set Sizes;", options)));
    }

    [Fact]
    public void Nothing_is_written_to_the_console()
    {
        (TextWriter output, TextWriter error) = (Console.Out, Console.Error);
        using var written = new StringWriter();
        Console.SetOut(written);
        Console.SetError(written);
        try
        {
            Assert.False(Model.TryCompile("var x", out _, out _));
            foreach (string name in new[] { "production/production", "depots/depots", "portfolio/portfolio" })
            {
                Assert.True(Model.Load(Repository.PathOf("samples", name + ".fzm")).Solve().HasPlan);
            }
        }
        finally
        {
            Console.SetOut(output);
            Console.SetError(error);
        }

        Assert.Empty(written.ToString());
    }

    // The JSON without its timings.
    private static string Outcome(Model model, int run)
    {
        Solution plan = model.Solve(new SolveOptions { Alpha = run / 32.0, Seed = run });
        var json = System.Text.Json.Nodes.JsonNode.Parse(plan.ToJson())!.AsObject();
        return plan.HasPlan && json.Remove("seconds")
            ? json.ToJsonString()
            : throw new InvalidOperationException(json.ToJsonString());
    }

    private static T InGerman<T>(Func<T> work)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
