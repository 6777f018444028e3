using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>Decides when a search that has no proof has tried enough.</summary>
internal sealed class Patience(SolverRequest request, Evidence evidence, int variableCount)
{
    // How many independent trials must agree. Once a search has grown long, ever fewer will do.
    private const int HitsIfAllAgree = 16;
    private const int HitsAmongOtherBasins = 60;
    private const int HitsWithoutPolish = 4;
    private const int WarmHits = 4;
    private const int FewestHits = 3;
    private const double LongWork = 200 * Meter.Millisecond;

    // Annealing takes part from the second round on.
    private const int FewestRounds = 2;
    private const double LeastWorkPerVariable = 0.75 * Meter.Millisecond;

    // The usual work of a search that never becomes sure.
    private const double WorkPerVariable = 25 * Meter.Millisecond;
    private const int FewestVariables = 4;
    private const int MostVariables = 20;
    private const int FewestDescents = 20;
    private const double MostUsualWork = 2000 * Meter.Millisecond;
    private const double WarmShare = 0.02;

    // A search goes on for this multiple of the work that its best point took, within limits.
    private const double Persistence = 4;
    private const double MostTimesUsual = 10;
    private const double MostWork = 6000 * Meter.Millisecond;

    private bool IsWarm => request.Effort != Effort.Full;

    private int Size => Math.Clamp(variableCount, FewestVariables, MostVariables);

    private int HitsWanted => (IsWarm, request.Polish, AllAgree: evidence.Misses == 0) switch
    {
        (true, _, var allAgree) => allAgree ? WarmHits : 2 * WarmHits,
        (_, false, _) => HitsWithoutPolish,
        (_, _, true) when evidence.HasFeasible => HitsIfAllAgree,
        _ => HitsAmongOtherBasins,
    };

    /// <summary>So many trials agree on the best point that more would only repeat them.</summary>
    public bool IsSure(int rounds) =>
        evidence.Hits >= Math.Max(HitsWanted * Math.Min(LongWork / evidence.Work, 1), FewestHits)
        && (IsWarm || (rounds >= FewestRounds
            && evidence.Work >= Math.Max(LeastWorkPerVariable * Size, 2 * evidence.WorkAtBest)));

    /// <summary>The search has gone on long enough without getting better.</summary>
    public bool IsWeary(int rounds)
    {
        double usual = (IsWarm ? WarmShare : 1) * Math.Max(
            WorkPerVariable * Size,
            Math.Min(FewestDescents * evidence.MeanWork(TrialKind.Descend), MostUsualWork));
        double wanted = Math.Clamp(Persistence * evidence.WorkAtBest, usual, MostTimesUsual * usual);
        return rounds > 0 && evidence.Work >= Math.Min(wanted, MostWork);
    }
}
