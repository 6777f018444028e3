using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>What the trials so far say: the best point, and how far it can be trusted.</summary>
internal sealed class Evidence(bool hasOnlyIntegers)
{
    private const double SameObjective = 1e-7;
    private const double SameViolation = 1e-3;

    // Near zero, objectives are compared on this share of the largest one seen, or of 1 if that is less.
    private const double ZeroScale = 0.01;

    // A descent that ends where it began, as on a plateau, confirms nothing.
    private const int FewestTellingEvaluations = 3;

    // A finished tree stands for many descents.
    private const int HitsOfATree = 4;

    private readonly (int Trials, double Work)[] _spent = new (int, double)[(int)TrialKind.Branch + 1];
    private double _largestObjective;

    public Candidate? Best { get; private set; }

    public bool HasFeasible => Best is { IsFeasible: true };

    public double Work { get; private set; }

    /// <summary>The work done when the best point last became clearly better.</summary>
    public double WorkAtBest { get; private set; }

    /// <summary>The kind of trial that made it so.</summary>
    public TrialKind Finder { get; private set; }

    /// <summary>How many independent trials have ended as well as the best.</summary>
    public int Hits { get; private set; }

    /// <summary>How many have ended worse.</summary>
    public int Misses { get; private set; }

    /// <summary>How many exhaustive trials bear the best point out.</summary>
    public int Exhaustions { get; private set; }

    /// <summary>That of the latest anneal; 0 before the first.</summary>
    public double WorkPerChain { get; private set; }

    /// <summary>That of the latest branching.</summary>
    public Tree? Tree { get; private set; }

    /// <summary>The size of a difference from the best objective that is this share of it.</summary>
    public double Resolution(double share) =>
        share * (Math.Abs(Best!.Objective) + (hasOnlyIntegers ? 0 : ZeroScale * Math.Min(_largestObjective, 1)));

    /// <summary>Next to nothing before the first such trial.</summary>
    public double MeanWork(TrialKind kind) => (1 + _spent[(int)kind].Work) / Math.Max(_spent[(int)kind].Trials, 1);

    public void Add(Candidate candidate)
    {
        if (double.IsFinite(candidate.Objective))
        {
            _largestObjective = Math.Max(_largestObjective, Math.Abs(candidate.Objective));
        }

        Best = Candidate.Better(Best, candidate);
    }

    public void Add(Outcome outcome)
    {
        Account(outcome);
        (TrialKind kind, Candidate? found) = (outcome.Trial.Kind, outcome.Found);
        bool matches = found is not null && MatchesBest(found), improves = !matches && found?.Beats(Best) == true;
        if (improves)
        {
            (Misses, Hits, Exhaustions, WorkAtBest, Finder) = (Misses + Hits, 0, 0, Work, kind);
        }

        if (kind == TrialKind.Branch)
        {
            Hits += outcome.Tree?.IsFinished == true ? HitsOfATree : 0;
        }
        else if (kind != TrialKind.Hop)
        {
            Hits += (matches || improves) && outcome.Meter.Evaluations >= FewestTellingEvaluations ? 1 : 0;
            Misses += matches || improves ? 0 : 1;
        }

        bool bearsOut = matches || improves || !HasFeasible || kind == TrialKind.Branch;
        Exhaustions += outcome.IsExhaustive && bearsOut ? 1 : 0;
        if (found is not null)
        {
            Add(found);
        }
    }

    private void Account(Outcome outcome)
    {
        Work += outcome.Meter.Work;
        _spent[(int)outcome.Trial.Kind].Trials++;
        _spent[(int)outcome.Trial.Kind].Work += outcome.Meter.Work;
        Tree = outcome.Tree ?? Tree;
        WorkPerChain = outcome.Trial.Chains > 0 ? outcome.Meter.Work / outcome.Trial.Chains : WorkPerChain;
    }

    private bool MatchesBest(Candidate found) => Best is not null && found.IsFeasible == Best.IsFeasible
        && (found.IsFeasible
            ? Math.Abs(found.Objective - Best.Objective) <= Resolution(SameObjective)
            : Math.Abs(found.Violation - Best.Violation) <= SameViolation * Best.Violation);
}
