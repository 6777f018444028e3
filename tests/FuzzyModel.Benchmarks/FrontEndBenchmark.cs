using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Benchmarks;

internal sealed class FrontEndBenchmark : IBenchmark
{
    private const int Rounds = 15;

    public string Name => "front-end";

    public string Summary => "Warm time to parse and bind, as an editor waits for it, and how it grows with size.";

    public void Run(IReadOnlyList<string> arguments)
    {
        Console.WriteLine("| model | ms | at ten times the size, ms | ratio |");
        Console.WriteLine("| --- | --- | --- | --- |");
        Report("1,000 lines, two of them with errors", Lines(1_000), Lines(10_000));
        Report("a written sum of 10,000 terms", FlatSum(10_000), FlatSum(100_000));
        Report("fuzzy transport, 50 x 500", Transport(50), Transport(500));
    }

    private static void Report(string model, string small, string large)
    {
        double[] seconds = Timing.Medians(Rounds, () => Check(small), () => Check(large));
        Console.WriteLine(FormattableString.Invariant(
            $"| {model} | {1000 * seconds[0]:F1} | {1000 * seconds[1]:F1} | {seconds[1] / seconds[0]:F1} |"));
    }

    private static void Check(string source) =>
        Binder.Bind(SyntaxTree.Parse(new SourceText("model.fzm", source), new Limits()), new BindingOptions());

    private static string Lines(int count) => string.Concat(Enumerable.Range(0, count / 2).Select(k =>
        $"var x{k} in [0, 10];\nsubject to c{k}: ~(1, 2, 3)*x{k} + 2*x{k / 2}^2 <= ~({k} -> {k + 5});\n"))
        + "maximize 2x0;\nminimize xx1;\n";

    private static string FlatSum(int terms) =>
        $"var x; minimize {string.Join(" + ", Enumerable.Range(1, terms).Select(k => $"{k}*x"))};";

    private static string Transport(int plants) => $"""
        set Plants = 1..{plants}; set Markets = 1..500;
        param cost[p in Plants, m in Markets] = ~(1 + mod(7*p + 13*m, 17));
        var ship[Plants, Markets] >= 0;
        minimize sum(cost[p, m]*ship[p, m] for p in Plants, m in Markets);
        subject to supply[p in Plants]: sum(ship[p, m] for m in Markets) <= 6000;
        subject to meet[m in Markets]: sum(ship[p, m] for p in Plants) >= 500;
        """;
}
