using FuzzyModel.Fuzz.Targets;

namespace FuzzyModel.Fuzz.Engine;

/// <summary>Fuzzes one target: an input that reaches new code joins the corpus that later ones are made from.</summary>
internal sealed class Campaign(FuzzTarget target, int seed, Journal journal)
{
    private const int MostShrinkingTries = 300;

    private readonly Coverage _coverage = new();
    private readonly Random _random = new(seed);
    private readonly List<byte[]> _corpus = [];
    private readonly List<byte[]> _acceptedCorpus = [];
    private readonly HashSet<string> _kinds = [];
    private long _accepted;

    /// <summary>Prints a row of figures, and returns how many kinds of fault it found.</summary>
    public int Run(long inputs)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        journal.Begin(target);
        using IEnumerator<byte[]> seeds = target.Seeds(_random).GetEnumerator();
        for (long done = 0; done < inputs; done++)
        {
            // Most of the corpus is refused at its first fault, and what is made from it seldom gets any further.
            List<byte[]> parents = done % 3 == 0 || _acceptedCorpus.Count == 0 ? _corpus : _acceptedCorpus;
            Try(seeds.MoveNext() ? seeds.Current : target.Vary(_random, parents));
        }

        double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        Console.WriteLine(
            $"| {target.Name} | {inputs:N0} | {_accepted:N0} | {_coverage.Edges:N0} | {seconds:F0} | {_kinds.Count} |");
        return _kinds.Count;
    }

    private void Try(byte[] input)
    {
        Outcome outcome = Execute(input);
        _accepted += outcome.IsAccepted ? 1 : 0;
        if ((_coverage.Collect() && outcome.Fault is null) || _corpus.Count == 0)
        {
            _corpus.Add(input);
            _acceptedCorpus.AddRange(outcome.IsAccepted ? [input] : []);
        }

        if (outcome.Kind is { } kind && _kinds.Add(kind))
        {
            Console.Error.WriteLine($"{Journal.Save(target, Shrink(input, kind))}: {kind}");
        }
    }

    private Outcome Execute(byte[] input)
    {
        journal.Note(input);
        return Outcome.Of(target, input);
    }

    // Drops whole lines for as long as the fault stays.
    private byte[] Shrink(byte[] input, string kind)
    {
        for (int end = input.Length, tries = 0; end > 0 && tries < MostShrinkingTries; tries++)
        {
            int start = input.AsSpan(0, end - 1).LastIndexOf((byte)'\n') + 1;
            byte[] shorter = [.. input.AsSpan(0, start), .. input.AsSpan(end)];
            (input, end) = (Execute(shorter).Kind == kind ? shorter : input, start);
        }

        return input;
    }
}
