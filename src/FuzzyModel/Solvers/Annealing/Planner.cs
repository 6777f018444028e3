using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>
/// Decides what each round tries. Each kind of trial gets a share of work that doubles from round to round.
/// </summary>
internal sealed class Planner(Landscape landscape, SolverRequest request, Evidence evidence)
{
    private const double FirstShare = 0.25 * Meter.Millisecond;
    private const double LargestShare = 200 * Meter.Millisecond;
    private const int MostDoublings = 10;

    private const int FirstDescents = 8;
    private const int MostDescents = 4096;
    private const int FewestChains = 16;

    // Long trials come in several copies, so that there is work for more threads.
    private const int MostCopies = 8;

    // A run cools faster rather than take more than this multiple of its share.
    private const double AnnealingAllowance = 8;
    private const double ConvexBranching = 4;
    private const double LeastWorkWithoutPolish = 100 * Meter.Millisecond;

    /// <summary>After the first two rounds, long trials come first, so that threads finish together.</summary>
    public List<Trial> Plan(int round, bool isConvex)
    {
        int growth = 1 << Math.Min(round, MostDoublings);
        double share = Math.Min(Math.Max(FirstShare, evidence.MeanWork(TrialKind.Descend)) * growth, LargestShare);
        if (!request.Polish)
        {
            // A descent here only moves a random point onto the rows.
            bool isStuck = round > 0 && !evidence.HasFeasible;
            return [.. isStuck ? Descents(growth, share) : [], .. Anneals(round + 2, share, LeastWorkWithoutPolish)];
        }

        // Where the problem is convex, only branching can bring the search to an end.
        Trial[] branches = [.. Branches(growth, isConvex ? ConvexBranching * share : Share(TrialKind.Branch, share))];
        Trial[] descents = [.. Descents(growth, Share(TrialKind.Descend, share))];
        Trial[] anneals =
            round > 0 || !landscape.HasReals ? [.. Anneals(round, Share(TrialKind.Anneal, 2 * share), 0)] : [];
        Trial[] hops = round > 0 ? [.. Hops(round, Share(TrialKind.Hop, share))] : [];
        return round < 2
            ? [.. branches, .. descents, .. hops, .. anneals]
            : [.. branches, .. anneals, .. hops, .. descents];
    }

    private static int Copies(int round) => Math.Clamp(1 << (round / 2), 1, MostCopies);

    // What found the best point is the most likely to find a better one.
    private double Share(TrialKind kind, double share) => kind == evidence.Finder ? 2 * share : share;

    private int Affordable(TrialKind kind, double work, int most) =>
        (int)Math.Clamp(work / evidence.MeanWork(kind), 1, Math.Min(most, MostDescents));

    private IEnumerable<Trial> Descents(int growth, double work) => Enumerable.Repeat(
        new Trial(TrialKind.Descend),
        landscape.HasReals ? Affordable(TrialKind.Descend, 2 * work, FirstDescents * growth) : 0);

    private IEnumerable<Trial> Branches(int growth, double work) =>
        !landscape.HasIntegers ? []
        : evidence.Tree is { IsFinished: false } tree ? [new Trial(TrialKind.Branch, work) { Tree = tree }]
        : Enumerable.Repeat(new Trial(TrialKind.Branch, work), Affordable(TrialKind.Branch, work, growth));

    private IEnumerable<Trial> Hops(int round, double work) => evidence.Misses > 0 || landscape.HasIntegers
        ? Enumerable.Repeat(new Trial(TrialKind.Hop, work / Copies(round)), Copies(round))
        : [];

    // Runs grow in number and in chains by turns, as far as the work allows.
    private IEnumerable<Trial> Anneals(int round, double work, double leastWork)
    {
        int copies = Copies(Math.Min(round, MostDoublings));
        int mostMultiple = (1 << Math.Clamp(round - 1, 0, MostDoublings)) / copies;
        double affordable = work / copies / (evidence.WorkPerChain * FewestChains);
        int chains = FewestChains * (int)Math.Clamp(affordable, 1, Math.Max(mostMultiple, 1));
        copies = (int)Math.Clamp(affordable * copies, Math.Min(copies, 2), copies);
        double allowance = Math.Max(AnnealingAllowance * work / copies, leastWork);
        return Enumerable.Repeat(new Trial(TrialKind.Anneal, allowance) { Chains = chains }, copies);
    }
}
