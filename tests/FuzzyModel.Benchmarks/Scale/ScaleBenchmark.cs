using FuzzyModel.Emit;
using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks.Scale;

/// <summary>Takes the path of a published <c>fzm</c>, by default the one in artifacts/fzm.</summary>
internal sealed class ScaleBenchmark : IBenchmark
{
    private const int Rounds = 3;

    // A side of n gives 3n² terms.
    private const int Side = 500, TenfoldSide = 1582, MillionTermSide = 578;

    private string _fzm = "";
    private string _folder = "";

    public string Name => "scale";

    public string Summary => "Large linear models, whole process: export against glpsol, growth and memory.";

    public void Run(IReadOnlyList<string> arguments)
    {
        _fzm = arguments.Count > 0 ? arguments[0] : Repository.PathOf("artifacts", "fzm", "fzm");
        _folder = Directory.CreateTempSubdirectory().FullName;
        try
        {
            Console.WriteLine("| Measure | Figures | Result | Target |\n| --- | --- | --- | --- |");
            CompareExports();
            MeasureFuzzyMillion();
            CountDelegates();
        }
        finally
        {
            Directory.Delete(_folder, recursive: true);
        }
    }

    private static void Report(string measure, string figures, string result, string target) =>
        Console.WriteLine($"| {measure} | {figures} | {result} | {target} |");

    private static void CountDelegates()
    {
        Model model = Model.Compile(TransportModels.Fzm(size: 20, fuzzy: true));
        Solution plan = model.Solve(new SolveOptions { Alpha = 0.5 });
        Report("Delegates emitted by a linear solve", $"{plan.Status}", $"{DelegateCache.Count}", "0");
    }

    private void CompareExports()
    {
        Command ours = Export(TransportModels.Fzm(Side), "small");
        Command tenfold = Export(TransportModels.Fzm(TenfoldSide), "large");
        string mathProg = Saved("peer.mod", TransportModels.MathProg(Side));
        var peer = new Command("glpsol", "--check", "--math", mathProg, "--wlp", mathProg + ".lp");
        double[] seconds = Timing.Medians(Rounds, ours.Run, peer.Run, tenfold.Run);
        Report(
            $"Export of {Side} x {Side} as LP, to glpsol",
            $"{seconds[0]:F2} s, {seconds[1]:F2} s",
            $"{seconds[0] / seconds[1]:F2}",
            "0.5");
        Report("Time for ten times the terms", $"{seconds[2]:F2} s", $"{seconds[2] / seconds[0]:F1}", "12");
        (double small, double large) = (ours.PeakMebibytes(), tenfold.PeakMebibytes());
        Report("Memory for ten times the terms", $"{small:F0} MiB, {large:F0} MiB", $"{large / small:F1}", "12");
    }

    private void MeasureFuzzyMillion()
    {
        string source = TransportModels.Fzm(MillionTermSide, fuzzy: true);
        var solve = new Command(_fzm, "solve", Saved("fuzzy.fzm", source), "--alpha", "0.5");
        foreach ((string name, Command command) in new[] { ("export", Export(source, "fuzzy")), ("solve", solve) })
        {
            string seconds = $"{Timing.Seconds(command.Run):F1} s";
            Report($"A million fuzzy terms, {name}", seconds, $"{command.PeakMebibytes():F0} MiB", "1024 MiB");
        }
    }

    private Command Export(string source, string name)
    {
        string model = Saved(name + ".fzm", source);
        return new Command(_fzm, "export", model, "--alpha", "0.5", "-o", model + ".lp");
    }

    private string Saved(string name, string text)
    {
        string path = Path.Combine(_folder, name);
        File.WriteAllText(path, text);
        return path;
    }
}
