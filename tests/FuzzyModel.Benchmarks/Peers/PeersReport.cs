namespace FuzzyModel.Benchmarks.Peers;

/// <summary>The seconds that one problem took each solver; infinite where the target was missed.</summary>
internal sealed record Outcome(
    string Problem, double OurCompile, double TheirCompile, double Ours, Dictionary<Peer, double> Peers)
{
    public double BestSciPy => Peers.Where(it => it.Key.IsSciPy).Min(it => it.Value);
}

/// <summary>Prints the tables of docs/comparison.md.</summary>
internal sealed class PeersReport(IReadOnlyList<Outcome> outcomes, Peer[] peers)
{
    public void Print()
    {
        PrintHeader("solver", $"solved in 1 s, of {outcomes.Count}", "both solve", "its time ÷ ours", "it wins on");
        PrintRow("FuzzyModel", $"{outcomes.Count(it => double.IsFinite(it.Ours))}", "", "", "");
        foreach (Peer peer in peers)
        {
            PrintSummary(peer.Title, outcome => outcome.Peers[peer]);
        }

        if (peers.Count(peer => peer.IsSciPy) > 1)
        {
            PrintSummary("Best of SciPy for each problem", outcome => outcome.BestSciPy);
        }

        Console.WriteLine();
        Console.WriteLine(
            $"Median compile time: ours {Milliseconds(Timing.Median(outcomes.Select(it => it.OurCompile)))} ms, "
            + $"gcc for the peers {Milliseconds(Timing.Median(outcomes.Select(it => it.TheirCompile)))} ms.");
        Console.WriteLine();
        PrintHeader(["problem", "FuzzyModel", .. peers.Select(peer => peer.Title), "our compile"]);
        foreach (Outcome outcome in outcomes)
        {
            double[] times = [outcome.Ours, .. peers.Select(peer => outcome.Peers[peer])];
            IEnumerable<string> cells = times.Select(time => Cell(time, times.Min()));
            PrintRow([outcome.Problem, .. cells, Milliseconds(outcome.OurCompile)]);
        }
    }

    private static string Cell(double time, double best) =>
        double.IsInfinity(time) ? "–" : time == best ? $"**{Milliseconds(time)}**" : Milliseconds(time);

    private static string Milliseconds(double seconds) => TwoDigits(1000 * seconds);

    private static string TwoDigits(double value) =>
        value.ToString($"N{Math.Clamp(1 - (int)Math.Floor(Math.Log10(value + 1e-9)), 0, 4)}", null);

    private static string GeometricMean(IEnumerable<double> ratios) =>
        ratios.Select(ratio => (double?)Math.Log(ratio)).Average() is { } mean ? TwoDigits(Math.Exp(mean)) : "–";

    private static void PrintRow(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private static void PrintHeader(params string[] titles)
    {
        PrintRow(titles);
        PrintRow([.. titles.Select((_, column) => column == 0 ? "---" : "---:")]);
    }

    private void PrintSummary(string title, Func<Outcome, double> theirs)
    {
        Outcome[] both = [.. outcomes.Where(it => double.IsFinite(it.Ours + theirs(it)))];
        PrintRow(
            title,
            $"{outcomes.Count(it => double.IsFinite(theirs(it)))}",
            $"{both.Length}",
            GeometricMean(both.Select(it => theirs(it) / it.Ours)),
            $"{outcomes.Count(it => theirs(it) < it.Ours)}");
    }
}
