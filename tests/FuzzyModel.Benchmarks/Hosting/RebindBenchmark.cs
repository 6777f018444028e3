using FuzzyModel.Emit;

namespace FuzzyModel.Benchmarks.Hosting;

internal sealed class RebindBenchmark : IBenchmark
{
    private const int Rounds = 300;

    private static readonly SolveOptions Options = new() { Alpha = 0.5, Threads = 1 };

    public string Name => "rebind";

    public string Summary => "A small nonlinear model with a new parameter value, against compiling it again.";

    public static string Tank(double volume) => $"""
        param volume = {volume};
        var radius, height in [0.1, 20];
        minimize cost: ~(40, 45, 55)*2*pi*radius^2 + ~30*2*pi*radius*height;
        subject to holds: pi*radius^2*height >= ~(volume -> 0.95*volume);
        """;

    public void Run(IReadOnlyList<string> arguments)
    {
        double volume = 100.5;
        Model model = Model.Compile(Tank(volume));
        model.Solve(Options);
        int emitted = DelegateCache.EmittedOnThisThread;
        double[] seconds = Timing.Medians(
            Rounds,
            () => Model.Compile(Tank(++volume)),
            () => Rebound(),
            () => Rebound().Solve(Options));

        Console.WriteLine("| step | median ms | ratio |\n| --- | --- | --- |");
        foreach ((string step, double time) in new[] { "Compile", "WithData", "WithData and Solve" }.Zip(seconds))
        {
            Console.WriteLine($"| {step} | {time * 1000:F3} | {time / seconds[0]:F2} |");
        }

        int later = DelegateCache.EmittedOnThisThread - emitted;
        Console.WriteLine($"\nDelegates emitted: {emitted} by the first solve, {later} by the next {Rounds}.");

        Model Rebound() => model.WithData(new ModelData().WithParameter("volume", ++volume));
    }
}
