namespace FuzzyModel.Solvers.Annealing;

/// <summary>
/// Counts what one trial uses. Work is an estimate of time, in the units of <see cref="Emit.Costs"/>; the search
/// plans by it and not by the clock, so that it does the same on every run.
/// </summary>
internal sealed class Meter(Budget budget, long evaluationsAllowed, CancellationToken unwanted)
{
    /// <summary>Work that takes about that long.</summary>
    public const double Millisecond = 3e6;

    private const double WorkBetweenPolls = 200_000;
    private const double PartShare = 0.9;

    private double _workAllowed = double.PositiveInfinity;
    private double _nextPoll;

    public long Evaluations { get; private set; }

    public long EvaluationsLeft => evaluationsAllowed - Evaluations;

    public double Work { get; private set; }

    public bool IsStopped { get; private set; }

    /// <summary>
    /// A meter for a first part of the trial, which leaves a little for the rest. Spend what it used.
    /// </summary>
    public Meter Part(double mostWork) =>
        new(budget, (long)(EvaluationsLeft * PartShare), unwanted) { _workAllowed = mostWork };

    /// <summary>Counts work that is about to be done, unless the trial has to stop.</summary>
    public bool TrySpend(long evaluations, double work)
    {
        IsStopped |= evaluations > EvaluationsLeft || Work > _workAllowed;
        if (Work >= _nextPoll && !IsStopped)
        {
            _nextPoll = Work + WorkBetweenPolls;
            IsStopped = unwanted.IsCancellationRequested || budget.IsInterrupted();
        }

        if (!IsStopped)
        {
            Spend(evaluations, work);
        }

        return !IsStopped;
    }

    /// <summary>Counts work that has been done.</summary>
    public void Spend(long evaluations, double work) => (Evaluations, Work) = (Evaluations + evaluations, Work + work);
}
