using FuzzyModel.Tests.Solvers.Annealing;

namespace FuzzyModel.Benchmarks.Annealing;

internal sealed class SalesForceBenchmark : IBenchmark
{
    private const int Rounds = 7;

    private static readonly int[] Sizes = [1000, 10_000];

    public string Name => "sales-force";

    public string Summary => "A fuzzy nonlinear model of 1,000 and 10,000 variables, from its text to its optimum";

    public void Run(IReadOnlyList<string> arguments)
    {
        Dictionary<int, double?> objectives = [];
        Action Solving(int size) => () => objectives[size] =
            Model.Compile(SalesForce.Source(size)).Solve(new() { Alpha = SalesForce.Level }).Objective;

        double[] seconds = Timing.Medians(Rounds, [.. Sizes.Select(Solving)]);
        Console.WriteLine("| variables | ms | times the first | relative error |");
        Console.WriteLine("| --: | --: | --: | --: |");
        foreach ((int size, double time) in Sizes.Zip(seconds))
        {
            double error = Math.Abs(((objectives[size] ?? double.NaN) / SalesForce.Optimum(size)) - 1);
            Console.WriteLine($"| {size:N0} | {1000 * time:F0} | {time / seconds[0]:F1} | {error:0.0e0} |");
        }
    }
}
