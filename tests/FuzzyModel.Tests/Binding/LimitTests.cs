using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;
using FuzzyModel.Tests.Robustness;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Binding;

public class LimitTests
{
    private const int Megabyte = 1 << 20;

    // More levels than a megabyte of stack can hold.
    private const int Deep = 12_000;

    /// <summary>A statement with a hole, and what opens, fills and closes a level of nesting in it.</summary>
    public static TheoryData<string, string, string, string> Nestings => new()
    {
        { "minimize @;", "(", "x", ")" },
        { "minimize @;", "-", "x", "" },
        { "minimize @;", "x^", "x", "" },
        { "minimize @;", "1 + 2*abs(", "x", ")" },
        { "minimize @;", "if x > 0 then 1 else ", "x", "" },
        { "minimize if @ then 1 else 0;", "not ", "x > 0", "" },
        { "minimize @;", "sum(", "x", " for i in 1..1)" },
        { "minimize @;", "p[", "1", "]" },
        { "minimize @;", "centroid(~", "1", ")" },
        { "minimize card(@);", "{i for i in ", "1..1", "}" },
        { "var y[i in 1..1 where @];", "(i == 1 or ", "i == 1", ")" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Nesting_is_answered_or_refused_on_a_small_stack(string frame, string open, string core, string close)
    {
        Assert.NotNull(SmallStack.Run(() => Bind(Nest(FullDepth(open)))).Model);
        Assert.Equal(["FZM6002"], SmallStack.Run(() => Bind(Nest(Deep))).Codes());
        Assert.Equal(["FZM6003"], SmallStack.Run(() => Bind(Nest(Deep), Unlimited)).Codes());

        // A tree that was parsed on a roomy thread may be bound on a cramped one.
        SyntaxTree tree = SmallStack.Run(() => Parse(Nest(Deep), Unlimited), megabytes: 256);
        BindResult bound = SmallStack.Run(() => Binder.Bind(tree, new BindingOptions { Limits = Unlimited }));
        Assert.True(bound.Model is not null || bound.Codes().Contains("FZM6003"));

        string Nest(int depth) => "var x; param p[1..1] = 1; "
            + frame.Replace("@", Repeat(open, depth) + core + Repeat(close, depth), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[", "]")]
    [InlineData("{a: ", "}")]
    [InlineData("~", "")]
    public void Nested_data_is_refused(string open, string close)
    {
        string source = $"param p[1..1] = {Repeat(open, Deep)}1{Repeat(close, Deep)};";
        SyntaxTree tree = SmallStack.Run(() => Parse(source, Unlimited), megabytes: 256);

        Assert.Equal(["FZM6002"], SmallStack.Run(() => Bind(source)).Codes());
        Assert.Equal(["FZM6003"], SmallStack.Run(() => Binder.Bind(tree, new BindingOptions())).Codes());
    }

    [Fact]
    public void The_full_depth_fits_a_small_stack()
    {
        string source = $"var x; minimize {Repeat("1 + (", 256)}x{Repeat(")", 256)};";

        Assert.Equal(257, SmallStack.Run(() => Flatten(source)).ObjectiveAt(1));
    }

    [Theory]
    [InlineData(" + x", 100_001)]
    [InlineData("*x", 1)]
    public void A_long_chain_is_not_nesting(string link, double expected) => Assert.Equal(
        expected, SmallStack.Run(() => Flatten($"var x; minimize x{Repeat(link, 100_000)};")).ObjectiveAt(1));

    [Fact]
    public void A_doubling_chain_of_lets_stays_small()
    {
        string lets = string.Concat(Enumerable.Range(0, 5_000).Select(k => $"let a{k + 1} = (a{k} + a{k})/2;"));

        FlatModel model = SmallStack.Run(() => Flatten($"var a0; {lets} minimize a5000;"));

        Assert.InRange(model.Graph.Count, 5_000, 20_000);
        Assert.Equal(3, model.ObjectiveAt(3));
    }

    [Theory]
    [InlineData("set S = 1..1e18;", "FZM6004")]
    [InlineData("param p[1..100000, 1..100000] = 1;", "FZM6004")]
    [InlineData("var x[1..100000, 1..100000, 1..100000, 1..100000];", "FZM6005")]
    [InlineData("var x; s.t. c[1..100000, 1..100000]: x <= 1;", "FZM6006")]
    [InlineData("var x; minimize sum(x for i in 1..100000, j in 1..100000);", "FZM6008")]
    [InlineData("var x; minimize sum(sum(x for j in 1..100000) for i in 1..100000);", "FZM6008")]
    [InlineData("var x; s.t. c[1..1000]: sum(x for j in 1..1000000) <= 1;", "FZM6008")]
    [InlineData("set S = {(i, j) for i in 1..100000, j in 1..100000};", "FZM6008")]
    public void What_is_plainly_too_large_is_refused_before_memory_is_taken(string source, string code)
    {
        SyntaxTree tree = Parse(source);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal([code], Binder.Bind(tree, new BindingOptions()).Codes());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Megabyte);
    }

    [Fact]
    public void A_large_sum_that_is_seldom_taken_is_not_refused() => Assert.Equal(
        100_000,
        Flatten("minimize sum(if i == 1 then sum(1 for j in 1..100000) else 0 for i in 1..100000);").ObjectiveAt());

    [Fact]
    public void A_long_list_of_members_is_paid_for_once()
    {
        string members = string.Join(", ", Enumerable.Range(1, 1_000));

        FlatModel model = Flatten(
            $"minimize sum(1 for i in 1..2000 where i in {{{members}}});", new Limits { MaxSteps = 10_000 });

        Assert.Equal(1_000, model.ObjectiveAt());
    }

    [Theory]
    [InlineData("set S = {i for i in 1..N};", "FZM6004")]
    [InlineData("var x[1..5]; var y[i in 1..N where i > 5];", "FZM6005")]
    [InlineData("var x; goal g[1..5]: x >= ~1; s.t. c[6..N]: x <= 1;", "FZM6006")]
    [InlineData("var x[1..5] in [~1, ~2]; s.t. c[11..N]: x[1] <= 1;", "FZM6006")]
    public void A_limit_can_be_reached_but_not_passed(string source, string code)
    {
        var limits = code == "FZM6004"
            ? new Limits { MaxSetMembers = 10 }
            : new Limits { MaxVariables = 10, MaxConstraints = 10 };

        Assert.Empty(Bind("param N = 10;" + source, limits).Codes());
        Assert.Equal([code], Bind("param N = 11;" + source, limits).Codes());
    }

    [Fact]
    public void A_long_source_counts_against_the_terms() =>
        Assert.Equal(["FZM6007"], Bind($"minimize 1{Repeat(" + 1", 500)};", new Limits { MaxTerms = 1_000 }).Codes());

    [Fact]
    public void Cancellation_stops_parsing_and_a_filter_that_spins()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new BindingOptions
        {
            Functions = new Dictionary<string, ExternalFunction> { ["stop"] = new("stop", 1, _ => Cancel()) },
        };
        SyntaxTree tree = Parse("set S = {i for i in 1..1000000, j in 1..1000000 where stop(j) > 0};");

        Assert.Throws<OperationCanceledException>(() => Binder.Bind(tree, options, cancellation.Token));
        Assert.Throws<OperationCanceledException>(
            () => SyntaxTree.Parse(new SourceText("", "var x;"), new Limits(), cancellation.Token));

        double Cancel()
        {
            cancellation.Cancel();
            return 0;
        }
    }

    // In "centroid(~1)" both the call and the tilde are a level.
    private static int FullDepth(string open) => open.Contains('~', StringComparison.Ordinal) ? 125 : 250;

    private static Limits Unlimited => new() { MaxDepth = int.MaxValue };

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
