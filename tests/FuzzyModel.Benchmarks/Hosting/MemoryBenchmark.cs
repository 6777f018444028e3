namespace FuzzyModel.Benchmarks.Hosting;

internal sealed class MemoryBenchmark : IBenchmark
{
    private const int Rounds = 10_000;
    private const int RoundsPerReading = 1_000;
    private const double Mebibyte = 1 << 20;

    public string Name => "memory";

    public string Summary => "Memory over 10,000 rounds of compiling and solving a nonlinear and a linear model.";

    public void Run(IReadOnlyList<string> arguments)
    {
        var options = new SolveOptions { Alpha = 0.5, Threads = 1 };
        Console.WriteLine("| rounds | managed MiB | process MiB |\n| --- | --- | --- |");
        for (int round = 1; round <= Rounds; round++)
        {
            string linear = $"""
                var a{round} in [0, 9]; var b integer in [0, 9];
                maximize 3*a{round} + b; subject to a{round} + b <= ~(5 -> {round + 5});
                """;
            if (!Model.Compile(RebindBenchmark.Tank(100 + (round / 100.0))).Solve(options).HasPlan
                || !Model.Compile(linear).Solve(options).HasPlan)
            {
                throw new InvalidOperationException($"Round {round} found no plan.");
            }

            if (round % RoundsPerReading == 0)
            {
                double managed = GC.GetTotalMemory(forceFullCollection: true) / Mebibyte;
                Console.WriteLine($"| {round} | {managed:F2} | {Environment.WorkingSet / Mebibyte:F0} |");
            }
        }
    }
}
