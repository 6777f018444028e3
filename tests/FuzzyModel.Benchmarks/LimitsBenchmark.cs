using System.Diagnostics;
using FuzzyModel.Tests.Robustness;

namespace FuzzyModel.Benchmarks;

/// <summary>Takes each oversized input through a process of its own, with a 2 GiB heap and a 1 MB stack.</summary>
internal sealed class LimitsBenchmark : IBenchmark
{
    private const string HeapVariable = "DOTNET_GCHeapHardLimit";
    private const string HeapLimit = "0x80000000";
    private const string Success = "done";
    private const int PollMilliseconds = 10;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly SolveOptions Options = new() { Alpha = 0.5, Threads = 1 };

    private static readonly Dictionary<string, Func<Model, CancellationToken, string>> Uses = new()
    {
        ["solve"] = (model, stop) => Describe(model.Solve(Options, stop)),
        ["sweep"] = (model, stop) => Describe(model.Sweep([0, 0.5, 1], Options with { Alpha = null }, stop)[0]),
        ["explain"] = (model, stop) => Done(() => model.Explain(Options, stop)),
        ["export"] = (model, stop) => Done(() => model.Export(TextWriter.Null, ExportFormat.Fzm, Options, stop)),
    };

    public string Name => "limits";

    public string Summary => "Time and peak memory for oversized inputs. Name inputs or uses to run only those.";

    private static TimeSpan CpuTime => Environment.CpuUsage.TotalTime;

    public void Run(IReadOnlyList<string> arguments)
    {
        OversizedInput[] inputs =
            Chosen([.. OversizedInput.Plain, .. OversizedInput.Heavy], input => input.Name, arguments);
        string[] uses = Chosen([.. Uses.Keys], use => use, arguments);
        if (Environment.GetEnvironmentVariable(HeapVariable) is not null)
        {
            Array.ForEach(inputs, input => Console.WriteLine(SmallStack.Run(() => Measure(input, uses))));
            return;
        }

        Console.WriteLine($"CPU seconds. A use is cancelled after {Patience.TotalSeconds}; + is the time to stop.\n");
        Console.WriteLine($"| input | compile | {string.Join(" | ", uses)} | peak MiB |");
        Console.WriteLine($"|{string.Concat(Enumerable.Repeat(" --- |", uses.Length + 3))}");
        foreach (OversizedInput input in inputs)
        {
            var start = new ProcessStartInfo(Environment.ProcessPath!, [Name, input.Name, .. uses]);
            start.Environment[HeapVariable] = HeapLimit;
            using Process process = Process.Start(start)!;
            process.WaitForExit();
            Console.Write(process.ExitCode == 0 ? "" : $"| {input.Name} | crashed |\n");
        }
    }

    private static T[] Chosen<T>(T[] all, Func<T, string> nameOf, IReadOnlyList<string> names) =>
        Array.FindAll(all, item => names.Contains(nameOf(item))) is [_, ..] named ? named : all;

    private static string Measure(OversizedInput input, string[] uses)
    {
        Func<Model> compile = input.Prepare();
        Model? model = null;
        TimeSpan start = CpuTime;
        string outcome = Done(() => model = compile());
        string remark = outcome == (input.Refusal ?? Success) ? "" : " (unexpected)";
        List<string> cells = [input.Name, $"{outcome}{remark} {(CpuTime - start).TotalSeconds:F1}"];
        cells.AddRange(uses.Select(use => model is null ? "" : Timed(stop => Uses[use](model, stop))));
        using var self = Process.GetCurrentProcess();
        return $"| {string.Join(" | ", cells)} | {self.PeakWorkingSet64 >> 20} |";
    }

    // By processor time, so that a busy machine cancels at the same point as an idle one.
    private static string Timed(Func<CancellationToken, string> work)
    {
        TimeSpan start = CpuTime;
        var stop = new CancellationTokenSource();
        using var timer = new Timer(_ => Watch(), null, 0, PollMilliseconds);
        string outcome = work(stop.Token);
        TimeSpan spent = CpuTime - start;
        return spent > Patience
            ? $"{outcome} {Patience.TotalSeconds} + {(spent - Patience).TotalSeconds:F1}"
            : $"{outcome} {spent.TotalSeconds:F1}";

        void Watch()
        {
            if (CpuTime - start > Patience)
            {
                stop.Cancel();
            }
        }
    }

    private static string Describe(Solution solution) => solution.Status == SolveStatus.Error
        ? solution.Diagnostics[^1].Code
        : solution.Status.ToString().ToLowerInvariant();

    private static string Done(Action work)
    {
        try
        {
            work();
            return Success;
        }
        catch (ModelException refusal)
        {
            return refusal.Diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error).Code;
        }
        catch (OperationCanceledException)
        {
            return "cancelled";
        }
    }
}
