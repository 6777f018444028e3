using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks.Peers;

internal sealed class PeersBenchmark : IBenchmark
{
    private const string SystemPython = "/usr/bin/python3";
    private const double LeastReach = 10;
    private const int WarmUpSeeds = 3;

    public string Name => "peers";

    public string Summary => "Time to target against SciPy and NLopt. Name problems or peers to run only those.";

    public void Run(IReadOnlyList<string> arguments)
    {
        Peer[] peers = [.. Peer.All.Where(peer => arguments.Contains(peer.Name))];
        PublicProblem[] problems = [.. arguments.Except(peers.Select(peer => peer.Name)).Select(PublicProblem.Named)];
        peers = peers.Length > 0 ? peers : Peer.All;
        OurEntry[] ours = WarmedUp(problems.Length > 0 ? problems : PublicProblem.All);

        using var build = new NativeBuild();
        using var nlopt = new PeerProcess(build.NloptDriver());
        using var scipy = new PeerProcess(
            File.Exists(SystemPython) ? SystemPython : "python3", NativeBuild.SourcePath("scipy_peers.py"));
        new PeersReport(Array.ConvertAll(ours, Measure), peers).Print();

        Outcome Measure(OurEntry entry)
        {
            (string name, string library) = (entry.Contest.Problem.Name, "");
            Console.Error.WriteLine(name);
            string source = ProblemSource.Write(entry.Contest, Math.Max(LeastReach, 2 * entry.Extent));
            double theirCompile = Timing.Seconds(() => library = build.Library(name, source));
            double ourTime = Contest.Median(entry.SecondsToTarget);
            var times = peers.ToDictionary(peer => peer, peer => Contest.Median(
                seed => (peer.IsSciPy ? scipy : nlopt).SecondsToTarget(peer.Method, seed, library)));
            return new(name, entry.CompileSeconds, theirCompile, ourTime, times);
        }
    }

    // The runtime optimises a method only after it has run for a while.
    private static OurEntry[] WarmedUp(IEnumerable<PublicProblem> problems)
    {
        OurEntry[] entries = [.. problems.Select(problem => new OurEntry(problem))];
        for (int seed = -WarmUpSeeds; seed < 0; seed++)
        {
            Array.ForEach(entries, entry => entry.SecondsToTarget(seed));
            Thread.Sleep(TimeSpan.FromSeconds(0.5));
        }

        return entries;
    }
}
