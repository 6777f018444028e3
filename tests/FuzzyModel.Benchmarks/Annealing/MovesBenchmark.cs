using System.Diagnostics;
using System.Numerics;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;
using FuzzyModel.Solvers.Annealing.Trials;
using FuzzyModel.Tests;
using FuzzyModel.Tests.Solvers;
using FuzzyModel.Tests.Solvers.Annealing;

namespace FuzzyModel.Benchmarks.Annealing;

/// <summary>Times whole stages of annealing, so a move bears its share of ranking, cooling and reweighting.</summary>
internal sealed class MovesBenchmark : IBenchmark
{
    private const int Rounds = 11;
    private const long MovesPerRound = 1_000_000;

    private static readonly string[] Polynomials = ["g01", "g07", "g09", "g18", "hs116", "rosenbrock10"];

    public string Name => "moves";

    public string Summary => "The cost of an annealing move: lanes, threads, allocation and sparse models";

    public void Run(IReadOnlyList<string> arguments)
    {
        Console.WriteLine($"Moves, on one chain at a time and on {Vector<double>.Count} lanes:\n");
        Console.WriteLine("| model | scalar, ns | lanes, ns | gain of lanes | bytes | gain of two threads |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: |");
        foreach (string name in Polynomials)
        {
            var model = CrispModel.Parse(PublicProblem.Named(name).Source);
            var (scalar, lanes) = (new Tally<double>(model), new Tally<Vector<double>>(model));
            (double scalarCost, double laneCost) = Compare(scalar, lanes);
            Console.WriteLine($"| {name} | {scalarCost:F1} | {laneCost:F1} | {scalarCost / laneCost:F2} "
                + $"| {lanes.BytesPerMove} | {ThreadGain(model):F2} |");
        }

        (double small, double large) =
            Compare(new Tally<Vector<double>>(Chain(100)), new Tally<Vector<double>>(Chain(10_000)));
        Console.WriteLine(
            $"\nA move costs {small:F1} ns at 100 variables and {large:F1} ns at 10,000: {large / small:F2} times.");
    }

    private static CrispModel Chain(int length) => CrispModel.Parse($"""
        var x[1..{length}] in [-3, 3];
        minimize sum(100*(x[i + 1] - x[i]^2)^2 + (2 - x[i])^2 for i in 1..{length - 1});
        subject to step[i in 2..{length}]: x[i]*x[i - 1] <= 1.5;
        """);

    private static (double, double) Compare<TOne, TOther>(Tally<TOne> one, Tally<TOther> other)
    {
        Timing.Medians(Rounds, one.Run, other.Run);
        return (one.NanosecondsPerMove, other.NanosecondsPerMove);
    }

    // A round of annealing runs as a search performs it, which makes the same moves on any number of threads.
    private static double ThreadGain(CrispModel model)
    {
        var landscape = new Landscape(model.Problem, new Budget());
        Box box = new Region(landscape, model.Data).Bounds;
        var trial = new Trial(TrialKind.Anneal, 2 * Meter.Millisecond) { Chains = 16 };
        List<Trial> trials = [.. Enumerable.Repeat(trial, 64)];
        Action Round(int threads) => () =>
        {
            var request = new SolverRequest(model.Data, new Budget()) { Polish = false, Threads = threads };
            new Workforce(landscape, box, request).Perform(trials, new(0, box, null), useThreads: true, _ => true);
        };

        double[] seconds = Timing.Medians(Rounds, Round(1), Round(2));
        return seconds[0] / seconds[1];
    }

    private sealed class Tally<T>(CrispModel model)
    {
        private readonly ChainRig<T> _rig = new(model);
        private readonly List<(double Nanoseconds, double Bytes)> _rounds = [];

        public double NanosecondsPerMove => Timing.Median(_rounds.Select(round => round.Nanoseconds));

        public double BytesPerMove => Timing.Median(_rounds.Select(round => round.Bytes));

        public void Run()
        {
            (double seconds, long moves, long bytes) = (0, 0, 0);
            for (int seed = 1; moves < MovesPerRound; seed++)
            {
                var (anneal, meter) = _rig.Begin(seed);
                long movesBefore = meter.Evaluations, bytesBefore = GC.GetAllocatedBytesForCurrentThread();
                long start = Stopwatch.GetTimestamp();
                while (meter.Evaluations < MovesPerRound && anneal.TryStage())
                {
                }

                seconds += Stopwatch.GetElapsedTime(start).TotalSeconds;
                bytes += GC.GetAllocatedBytesForCurrentThread() - bytesBefore;
                moves += meter.Evaluations - movesBefore;
            }

            _rounds.Add((1e9 * seconds / moves, (double)bytes / moves));
        }
    }
}
