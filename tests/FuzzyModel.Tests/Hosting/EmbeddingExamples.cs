using System.Text.RegularExpressions;
using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Hosting;

/// <summary>The code that docs/embedding.md shows.</summary>
public class EmbeddingExamples
{
    private const string Furniture = """
        set Products = {"chairs", "tables"};
        param price[Products] = [25, 40];
        param hours[Products] = [2, 4];
        param capacity = ~(100 -> 120);
        var make[Products] in [0, 30];
        maximize profit: sum(price[p]*make[p] for p in Products);
        subject to workshop: sum(hours[p]*make[p] for p in Products) <= capacity;
        """;

    private readonly string source = Furniture;
    private readonly Model model = Model.Compile(Furniture);

    [Fact]
    public void The_manual_shows_only_code_that_runs()
    {
        string code = Squeezed(
            File.ReadAllText(Repository.PathOf("tests", "FuzzyModel.Tests", "Hosting", "EmbeddingExamples.cs")));
        string manual = File.ReadAllText(Repository.PathOf("docs", "embedding.md"));
        MatchCollection blocks = Regex.Matches(manual, "```(?:csharp|fzm)(.*?)```", RegexOptions.Singleline);
        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(Squeezed(block.Groups[1].Value), code));
    }

    [Fact]
    public void Solve()
    {
        Model model = Model.Compile(source);
        Solution plan = model.Solve(new SolveOptions { Alpha = 0.5 });
        double tables = plan["make", "tables"];               // 12.5
        double? perHour = plan.Constraints["workshop"].Dual;  // 10

        Near(12.5, tables);
        Near(10, perHour);
    }

    [Fact]
    public void Diagnostics()
    {
        var log = new StringWriter();

        if (!Model.TryCompile("var x; maximize 2x;", out Model? model, out IReadOnlyList<Diagnostic> diagnostics))
        {
            log.WriteLine(string.Join('\n', diagnostics.Select(diagnostic => diagnostic.Render())));
        }

        Assert.Null(model);
        Assert.Contains("FZM1003", log.ToString());
    }

    [Fact]
    public void BindData()
    {
        ModelTemplate template = ModelTemplate.Parse(source);
        ModelData data = new ModelData()
            .WithSet("Products", ["stools", "benches"])
            .WithParameter("price", new Dictionary<string, decimal> { ["stools"] = 12m, ["benches"] = 30m })
            .WithParameter("hours", [1.0, 3.0])
            .WithParameter("capacity", FuzzyNumber.Tolerance(60, 90));
        Solution plan = template.WithData(data).Solve(new SolveOptions { Alpha = 1 });  // profit 660

        Near(660, plan.Objective);
    }

    [Fact]
    public void SolveAgain()
    {
        Solution? last = null;
        foreach (double price in new[] { 45.0, 55.0, 65.0 })
        {
            Model changed = model.WithData(new ModelData().WithEntry("price", "tables", price));
            last = changed.Solve(new SolveOptions { Alpha = 1, Start = last?.Variables });
        }

        Near(25 * 65, last?.Objective);
    }

    [Fact]
    public void ReadFiles()
    {
        string folder = Repository.PathOf("samples", "feed");
        string source = File.ReadAllText(Path.Combine(folder, "crisp.fzm"));

        Model model = Model.Compile(source, new CompileOptions { FileResolver = FileResolvers.InFolder(folder) });

        Assert.Equal(["ingredients.csv", "content.csv", "needs.csv"], model.Files);
    }

    [Fact]
    public void HostFunctions()
    {
        var demand = new HostFunction("demand", price => 900 * Math.Exp(-price / 20));
        Model model = Model.Compile(
            "var price in [5, 80]; maximize (price - 8)*demand(price);",
            new CompileOptions { Functions = [demand] });
        double best = model.Solve()["price"];  // 28

        Near(28, best, 1e-5);
    }

    [Fact]
    public void Formulas()
    {
        var formula = Formula.Compile<Func<double, double, double>>("x^2 + y", "x", "y");
        double value = formula(3, 4);  // 13

        Assert.Equal(13, value);
    }

    [Fact]
    public void EvaluateSweepAndExport()
    {
        var point = new Dictionary<string, double> { ["make[chairs]"] = 30, ["make[tables]"] = 14 };
        double? satisfaction = model.Evaluate(point).Satisfaction;  // 0.2

        IReadOnlyList<Solution> curve = model.Sweep([0, 0.5, 1]);  // profits 1350, 1250 and 1150

        using var lp = new StringWriter();
        model.Export(lp, ExportFormat.Lp, new SolveOptions { Alpha = 0.5 });
        string json = curve[1].ToJson();

        Near(0.2, satisfaction);
        Assert.Equal([1350, 1250, 1150], curve.Select(plan => Math.Round(plan.Objective!.Value, 6)));
        Assert.Contains("110", lp.ToString());
        Assert.Contains("1250", json);
    }

    [Fact]
    public void BoundTheWork()
    {
        IProgress<SolveProgress> progress = new Progress<SolveProgress>();

        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        var limits = new Limits { MaxFileBytes = 1 << 20, MaxVariables = 10_000, MaxTerms = 1_000_000 };
        Model model = Model.Compile(source, new CompileOptions { Limits = limits }, deadline.Token);
        Solution plan = model.Solve(new SolveOptions { Threads = 1, Progress = progress }, deadline.Token);

        Near(1250, plan.Objective);
    }

    private static string Squeezed(string text) =>
        string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
}
