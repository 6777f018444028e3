using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>Decides when a search that has no proof has tried enough.</summary>
internal sealed class Patience(SolverRequest request, Evidence evidence, int variableCount)
{
    // How many independent trials must agree.
    private const int HitsIfAllAgree = 16;
    private const int HitsAmongOtherBasins = 60;
    private const int HitsWithoutPolish = 4;
    private const int WarmHits = 4;

    // Annealing takes part from the second round on.
    private const int FewestRounds = 2;
    private const double LeastWork = 2 * Meter.Millisecond;

    private const double WorkPerVariable = 25 * Meter.Millisecond;
    private const int FewestVariables = 4;
    private const int MostVariables = 20;
    private const int FewestDescents = 20;
    private const double MostWorkWithoutGain = 3000 * Meter.Millisecond;
    private const double WarmShare = 0.02;

    // A search goes on for this multiple of the work that its best point took, up to a multiple of its usual work.
    private const double Persistence = 4;
    private const double MostPersistence = 10;

    private bool IsWarm => request.Effort != Effort.Full;

    /// <summary>So many trials agree on the best point that more would only repeat them.</summary>
    public bool IsSure(int rounds) => IsWarm
        ? evidence.Hits >= (!request.Polish ? 2 : evidence.Misses == 0 ? WarmHits : 2 * WarmHits)
        : rounds >= FewestRounds
            && evidence.Work >= Math.Max(LeastWork, 2 * evidence.WorkAtBest)
            && evidence.Hits >= (!request.Polish ? HitsWithoutPolish
                : evidence.Misses == 0 && evidence.HasFeasible ? HitsIfAllAgree
                : HitsAmongOtherBasins);

    /// <summary>The search has gone on long enough without getting better.</summary>
    public bool IsWeary(int rounds)
    {
        double usual = Math.Max(
            WorkPerVariable * Math.Clamp(variableCount, FewestVariables, MostVariables),
            Math.Min(FewestDescents * evidence.MeanWork(TrialKind.Descend), MostWorkWithoutGain));
        usual *= IsWarm ? WarmShare : 1;
        return rounds > 0 && evidence.Work >= Math.Clamp(Persistence * evidence.WorkAtBest, usual, MostPersistence * usual);
    }
}
