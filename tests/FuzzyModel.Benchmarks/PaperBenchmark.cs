using System.Globalization;
using FuzzyModel.Emit;
using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks;

internal sealed class PaperBenchmark : IBenchmark
{
    public string Name => "paper";

    public string Summary => "All the paper's cases, compiled and solved in one process.";

    public void Run(IReadOnlyList<string> arguments)
    {
        string[][] cases = [.. AcceptanceCase.Read("paper").Select(each => each.Arguments)];
        void SolveAll() => Array.ForEach(cases, Solve);
        void EmitAndSolveAll() => Array.ForEach(cases, words =>
        {
            DelegateCache.Clear();
            Solve(words);
        });

        double cold = Timing.Seconds(SolveAll);
        double[] warm = Timing.Medians(rounds: 5, EmitAndSolveAll, SolveAll);
        Console.WriteLine($"| {cases.Length} cases | seconds |");
        Console.WriteLine("| --- | ---: |");
        Console.WriteLine($"| first pass of a cold process | {cold:F2} |");
        Console.WriteLine($"| warm, emitting each case's code anew | {warm[0]:F2} |");
        Console.WriteLine($"| warm, with emitted code cached | {warm[1]:F2} |");
    }

    private static void Solve(string[] words)
    {
        string? Flag(string name) => words.SkipWhile(word => word != name).ElementAtOrDefault(1);
        double? Number(string name) =>
            Flag(name) is { } text ? double.Parse(text.TrimEnd('%'), CultureInfo.InvariantCulture) : null;

        Model model = Model.Load(
            Path.Combine(AcceptanceCase.Folder, words[1]),
            new CompileOptions { Tolerance = Number("--tolerance") / 100 });
        model.Solve(new SolveOptions
        {
            Alpha = Number("--alpha"),
            Solver = Flag("--solver") is null ? SolverKind.Auto : SolverKind.Anneal,
            Reduce = !words.Contains("--no-reduce"),
        });
    }
}
