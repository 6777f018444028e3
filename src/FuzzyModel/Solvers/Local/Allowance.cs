namespace FuzzyModel.Solvers.Local;

/// <summary>What one run has used of its limits, over all its stages.</summary>
internal sealed class Allowance
{
    // Reading the clock costs as much as a tenth of a small iteration.
    private const int CheapIterationsPerPoll = 8;

    // A run is not worth finishing when its steps promise less than this share of the way to the cutoff.
    private const double HopelessShare = 1e-3;

    private Budget? _budget;
    private LocalLimits _limits;
    private int _iterations;

    public int Evaluations { get; set; }

    public bool HasEvaluations => Evaluations < _limits.MaxEvaluations;

    public void Begin(Budget budget, LocalLimits limits) =>
        (_budget, _limits, _iterations, Evaluations) = (budget, limits, 0, 0);

    public void ThrowIfInterrupted() => _budget?.ThrowIfInterrupted();

    public bool IsOutOfReach(double objective, double promisedChange) =>
        promisedChange < HopelessShare * (objective - _limits.Cutoff);

    public bool TryIterate(bool isCheap) =>
        HasEvaluations
        && ++_iterations <= _limits.MaxIterations
        && ((isCheap && _iterations % CheapIterationsPerPoll != 0) || _budget?.IsInterrupted() != true);
}
