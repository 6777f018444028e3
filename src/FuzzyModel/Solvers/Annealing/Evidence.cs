using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>What the trials so far say: the best point, and how far it can be trusted.</summary>
internal sealed class Evidence(bool hasOnlyIntegers)
{
    private const double SameObjective = 1e-7;
    private const double SameViolation = 1e-3;

    // A descent that ends where it began, as on a plateau, confirms nothing.
    private const int FewestTellingEvaluations = 3;

    private readonly (int Size, double Work)[] _spent = new (int, double)[Enum.GetValues<TrialKind>().Length];
    private double _typicalObjective;

    public Candidate? Best { get; private set; }

    public bool HasFeasible => Best is { IsFeasible: true };

    public double Work { get; private set; }

    /// <summary>The work done when the best point last became clearly better.</summary>
    public double WorkAtBest { get; private set; }

    /// <summary>The kind of trial that made it so.</summary>
    public TrialKind Finder { get; private set; }

    /// <summary>How many independent trials have ended as well as the best.</summary>
    public int Hits { get; private set; }

    /// <summary>How many have ended at a feasible point that is worse.</summary>
    public int Misses { get; private set; }

    /// <summary>How many trials that were exhaustive found nothing better.</summary>
    public int Exhaustions { get; private set; }

    /// <summary>Objectives closer to the best than this count as the same.</summary>
    public double Resolution(double share) =>
        share * (Math.Abs(Best!.Objective) + (hasOnlyIntegers ? 0 : 0.01 * Math.Min(_typicalObjective, 1)));

    /// <summary>The mean work of one hop, chain, node or descent; null before the first.</summary>
    public double? UnitWork(TrialKind kind) => _spent[(int)kind] is { Size: > 0 } spent ? spent.Work / spent.Size : null;

    public void Add(Candidate candidate)
    {
        _typicalObjective = Math.Max(_typicalObjective, double.IsFinite(candidate.Objective) ? Math.Abs(candidate.Objective) : 0);
        Best = Candidate.Better(Best, candidate);
    }

    public void Add(Outcome outcome)
    {
        Work += outcome.Meter.Work;
        ref (int Size, double Work) spent = ref _spent[(int)outcome.Trial.Kind];
        spent = (spent.Size + outcome.Trial.Size, spent.Work + outcome.Meter.Work);
        bool agrees = true;
        if (outcome.Found is { } found)
        {
            agrees = MatchesBest(found) || found.Beats(Best);
            if (!MatchesBest(found) && agrees)
            {
                (Misses, Hits) = (HasFeasible ? Misses + Hits : 0, 0);
                (WorkAtBest, Finder, Exhaustions) = (Work, outcome.Trial.Kind, 0);
            }

            bool isTelling = outcome.Trial.Kind != TrialKind.Hop && outcome.Meter.Evaluations >= FewestTellingEvaluations;
            Hits += isTelling && agrees ? 1 : 0;
            Misses += !agrees && found.IsFeasible ? 1 : 0;
            Add(found);
        }

        Exhaustions += outcome.IsExhaustive && (agrees || outcome.Trial.Kind == TrialKind.Branch) ? 1 : 0;
    }

    private bool MatchesBest(Candidate found) => Best is not null && found.IsFeasible == Best.IsFeasible
        && (found.IsFeasible
            ? Math.Abs(found.Objective - Best.Objective) <= Resolution(SameObjective)
            : Math.Abs(found.Violation - Best.Violation) <= SameViolation * Best.Violation);
}
