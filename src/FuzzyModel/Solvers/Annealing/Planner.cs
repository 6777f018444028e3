using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>Decides what each round tries, and when there have been enough.</summary>
internal sealed class Planner(Landscape landscape, SolverRequest request, Evidence evidence)
{
    // Work that takes about a millisecond.
    private const double Millisecond = 3e6;
    private const int FewestChains = 16;

    private bool HasIntegers => landscape.Integers.Length > 0;

    private bool HasReals => landscape.Integers.Length < landscape.Problem.VariableCount;

    /// <summary>So many trials agree on the best point that more would only repeat them.</summary>
    public bool IsSure(int rounds) => request.Effort == Effort.Warm
        ? evidence.Misses == 0 && evidence.Hits >= 3
        : rounds >= 2 && evidence.Hits >= (!request.Polish ? 4 : evidence.Misses == 0 && evidence.HasFeasible ? 16 : 60) && evidence.Work >= 2 * evidence.WorkAtBest;

    /// <summary>The search has gone on long enough without getting better.</summary>
    public bool IsWeary(int rounds)
    {
        double patience = (request.Effort == Effort.Warm ? 5 : 100) * Millisecond * Math.Clamp(landscape.Problem.VariableCount / 5.0, 1, 4);
        return rounds >= 1 && evidence.Work >= Math.Clamp(4 * evidence.WorkAtBest, patience, 10 * patience);
    }

    public List<Trial> Plan(int round)
    {
        int growth = 1 << Math.Min(round, 8);
        double share = Math.Max(0.25 * Millisecond, evidence.UnitWork(TrialKind.Start) ?? 0) * growth;
        share = Math.Min(share, 200 * Millisecond);
        List<Trial> trials = [];
        if (request.Polish && HasReals && ((int)Knob.Only & 1) != 0)
        {
            int restarts = Affordable(TrialKind.Restart, share, (request.Effort == Effort.Warm ? 3 : 8) * growth);
            trials.AddRange(Enumerable.Repeat(new Trial(TrialKind.Restart), restarts));
        }

        if (request.Polish && HasIntegers)
        {
            trials.Add(new Trial(TrialKind.Branch, Affordable(TrialKind.Branch, share, 64 * growth)));
        }

        if (request.Polish && round > 0 && evidence.Best is not null && (evidence.Misses > 0 || HasIntegers || !evidence.HasFeasible) && ((int)Knob.Only & 2) != 0)
        {
            trials.AddRange(Enumerable.Repeat(new Trial(TrialKind.Hop, Affordable(TrialKind.Hop, share / 2, 8 * growth)), 2));
        }

        if ((round > 0 || !request.Polish || !HasReals) && ((int)Knob.Only & 4) != 0)
        {
            int chains = Knob.Pop > 0 ? (int)Knob.Pop : FewestChains * (1 << Math.Clamp(round - 2, 0, 6));
            double mostWork = request.Polish ? 8 * share : Math.Max(8 * share, 100 * Millisecond);
            if (evidence.UnitWork(TrialKind.Anneal) is { } perChain)
            {
                chains = Math.Min(chains, FewestChains * Math.Max(1, (int)(2 * share / perChain / FewestChains)));
            }

            trials.AddRange(Enumerable.Repeat(new Trial(TrialKind.Anneal, chains) { MostWork = mostWork }, round > 1 || !request.Polish ? 2 : 1));
        }

        return trials;
    }

    private int Affordable(TrialKind kind, double work, int most) =>
        (int)Math.Clamp(4 * work / (evidence.UnitWork(kind) ?? evidence.UnitWork(TrialKind.Start) ?? 1), 1, most);
}
