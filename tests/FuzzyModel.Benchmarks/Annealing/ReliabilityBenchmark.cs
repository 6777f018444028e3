using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks.Annealing;

internal sealed class ReliabilityBenchmark : IBenchmark
{
    private const int Seeds = 20;
    private const double Tolerance = 1e-6;

    public string Name => "reliability";

    public string Summary => "How often default settings reach 1e-6 on seeds 1 to 20 (arguments: problems, or all)";

    public void Run(IReadOnlyList<string> arguments)
    {
        IReadOnlyList<PublicProblem> problems =
            arguments.Count > 0 ? [.. arguments.Select(PublicProblem.Named)] : PublicProblem.All;
        Console.WriteLine("| problem | solved | median ms to the end |");
        Console.WriteLine("| --- | --: | --: |");
        (int Solved, double Milliseconds)[] rows = [.. problems.Select(Measure)];
        Console.WriteLine(
            $"\n{rows.Sum(row => row.Solved)} of {Seeds * rows.Length} runs on {rows.Length} problems. "
            + $"A problem's median run takes {Timing.Median(rows.Select(row => row.Milliseconds)):F1} ms "
            + $"typically, and {rows.Max(row => row.Milliseconds):F0} ms at most.");
    }

    private static (int Solved, double Milliseconds) Measure(PublicProblem problem)
    {
        Model model = Model.Compile(problem.Source);
        var options = new SolveOptions { Solver = SolverKind.Anneal };
        Solution[] runs = [.. Enumerable.Range(1, Seeds).Select(seed => model.Solve(options with { Seed = seed }))];
        int solved = runs.Count(
            run => run.Objective is { } found && Math.Abs(found - problem.Optimum) <= Tolerance * problem.Magnitude);
        double milliseconds = Timing.Median(runs.Select(run => run.SolveTime.TotalMilliseconds));
        Console.WriteLine($"| {problem.Name} | {solved} | {milliseconds:F1} |");
        return (solved, milliseconds);
    }
}
