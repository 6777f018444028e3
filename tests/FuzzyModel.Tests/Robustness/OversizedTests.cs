namespace FuzzyModel.Tests.Robustness;

/// <summary>Large and deep models, from text to answer on a small stack. The benchmark has the heavy ones.</summary>
public class OversizedTests
{
    private static readonly SolveOptions AtOne = new() { Alpha = 1, Threads = 1 };

    public static TheoryData<string> Refused => [.. OversizedInput.Plain.Select(input => input.Name)];

    [Theory]
    [MemberData(nameof(Refused))]
    public void What_is_too_large_is_refused(string name)
    {
        OversizedInput input = OversizedInput.Plain.Single(each => each.Name == name);

        var refusal = Assert.Throws<ModelException>(() => SmallStack.Run(input.Prepare()));

        Assert.Equal(input.Refusal, refusal.Diagnostics[0].Code);
    }

    [Theory]
    [InlineData("x[i]", 100, 20_000)]
    [InlineData("~2*x[i]", 100, 240_000)]
    public void A_let_counts_again_in_each_statement_that_repeats_it(string term, int size, int terms)
    {
        string source = OversizedInput.SharedLet(term, size);

        Assert.Empty(Compile(terms).Diagnostics);
        Assert.Equal("FZM6010", Assert.Throws<ModelException>(() => Compile(terms - 1)).Diagnostics.Single().Code);

        Model Compile(int most) =>
            Model.Compile(source, new CompileOptions { Limits = new Limits { MaxTerms = most } });
    }

    [Theory]
    [InlineData("minimize sum(1 for i in 1..1000 where 'a@' < 'b@');", "text")]
    [InlineData("param q = ~points(@(0, 1), (1, 0)); minimize sum(centroid(q) for i in 1..1000);", "(0, 0), ")]
    [InlineData("param q = ~points(@(0, 1), (1, 0)); minimize sum(lower(q, 1) for i in 1..1000);", "(0, 0), ")]
    [InlineData("set S = {(@1)}; minimize sum(1 for i in 1..1000, t in S);", "1, ")]
    public void Work_on_a_large_value_counts_by_its_size(string frame, string part)
    {
        var options = new CompileOptions { Limits = new Limits { MaxSteps = 10_000 } };

        Assert.Empty(Compile(part).Diagnostics);
        Assert.Equal("FZM6008", Assert.Throws<ModelException>(() => Compile(Repeat(part))).Diagnostics.Single().Code);

        Model Compile(string filling) => Model.Compile(frame.Replace("@", filling, StringComparison.Ordinal), options);
    }

    [Fact]
    public void A_flat_linear_sum_is_solved() =>
        AssertOptimum(150_000, OversizedInput.Sum("maximize", k => $"~{1 + (k % 2)}*x[{k}]"));

    [Fact]
    public void A_flat_nonlinear_sum_is_solved() =>
        AssertOptimum(50_000, OversizedInput.Sum("minimize", k => $"(x[{k}] - {(k % 2 == 0 ? 2 : 0.5)})^2"));

    [Theory]
    [InlineData("@/2 + ~1", 20_000, 2)]
    [InlineData("abs(@)", 5_000, 1)]
    [InlineData("(@ + @)/2", 1_000, 1)]
    [InlineData("max(@, @/2)*~1", 100, 1)]
    public void A_chain_of_lets_is_solved_explained_and_exported(string link, int length, double optimum) =>
        AssertUsable(optimum, OversizedInput.Chain(length, k => link.Replace("@", $"a{k}", StringComparison.Ordinal)));

    [Theory]
    [InlineData("1 + (", ")", 251)]
    [InlineData("abs(~1*", ")", 1)]
    [InlineData("if x > 2 then 0 else ", "", 1)]
    [InlineData("x^", "", 1)]
    public void The_deepest_nesting_is_solved_explained_and_exported(string open, string close, double optimum) =>
        AssertUsable(optimum, $"var x in [0.9, 1]; maximize {Repeat(open)}x{Repeat(close)};");

    private static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, 250));

    private static Model AssertOptimum(double expected, string source)
    {
        Model model = SmallStack.Run(() => Model.Compile(source));
        Assert.Equal(expected, SmallStack.Run(() => model.Solve(AtOne)).Objective ?? double.NaN, 1e-6 * expected);
        return model;
    }

    private static void AssertUsable(double optimum, string source)
    {
        Model model = AssertOptimum(optimum, source);
        using var export = new StringWriter();

        Assert.Contains("Solver", SmallStack.Run(() => model.Explain(AtOne)), StringComparison.Ordinal);
        Assert.True(SmallStack.Run(() => model.Sweep([1], AtOne with { Alpha = null })).Single().HasPlan);
        AssertOptimum(optimum, SmallStack.Run(() =>
        {
            model.Export(export, ExportFormat.Fzm, AtOne);
            return export.ToString();
        }));
    }
}
