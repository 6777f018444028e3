using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks;

internal sealed class SweepBenchmark : IBenchmark
{
    private const int Rounds = 15;

    private static readonly double[] Levels = [.. Enumerable.Range(0, 11).Select(step => step / 10.0)];

    public string Name => "sweep";

    public string Summary => "An 11-level sweep against 11 separate compiles and solves.";

    public void Run(IReadOnlyList<string> arguments)
    {
        Console.WriteLine("| model | sweep, ms | separate, ms | ratio | largest difference |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
        foreach (string name in (string[])["peak-load", "sales-force", "sakawa-parameters"])
        {
            string source = File.ReadAllText(Repository.PathOf("samples", "paper", name + ".fzm"));
            IReadOnlyList<Solution> swept = [], separate = [];
            Action[] rivals =
            [
                () => swept = Model.Compile(source).Sweep(Levels),
                () => separate =
                    [.. Levels.Select(level => Model.Compile(source).Solve(new SolveOptions { Alpha = level }))],
            ];
            Timing.Medians(Rounds, rivals);
            double[] seconds = Timing.Medians(Rounds, rivals);
            double difference = swept.Zip(separate, (one, other) => Math.Abs((Score(one) / Score(other)) - 1)).Max();
            Console.WriteLine(
                $"| {name} | {seconds[0] * 1000:F1} | {seconds[1] * 1000:F1} | {seconds[0] / seconds[1]:F2} | {difference:0e0} |");
        }
    }

    private static double Score(Solution plan) => plan.Objective ?? plan.Goals.Values.Min(goal => goal.Membership);
}
