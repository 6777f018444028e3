using System.Diagnostics;

namespace FuzzyModel.Solvers;

/// <summary>The time and evaluations that all the solves behind one answer share. Safe to use from any thread.</summary>
internal sealed class Budget(
    TimeSpan? timeLimit = null, long? maxEvaluations = null, CancellationToken cancellation = default)
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private long _evaluations;
    private volatile StopReason _stop = StopReason.Converged;

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    /// <summary>Null without a time limit; negative once it has passed.</summary>
    public TimeSpan? TimeLeft => timeLimit - Elapsed;

    public long Evaluations => Interlocked.Read(ref _evaluations);

    public long EvaluationsLeft => Math.Max((maxEvaluations ?? long.MaxValue) - Evaluations, 0);

    /// <summary>The limit that cut some work short, or converged if none has.</summary>
    public StopReason Stop => _stop;

    /// <summary>Counts evaluations. Share them out before threads start, so that results do not depend on timing.</summary>
    public void Spend(long evaluations) => Interlocked.Add(ref _evaluations, evaluations);

    /// <summary>Records that work was cut short. The first reason stands.</summary>
    public void Halt(StopReason reason)
    {
        if (_stop == StopReason.Converged)
        {
            _stop = reason;
        }
    }

    /// <summary>True if time or cancellation ends the work now. Ask only with work left to do: a yes is recorded.</summary>
    public bool IsInterrupted()
    {
        bool cancelled = cancellation.IsCancellationRequested;
        if (!cancelled && !(timeLimit is { } limit && Elapsed >= limit))
        {
            return false;
        }

        Halt(cancelled ? StopReason.Cancelled : StopReason.TimeLimit);
        return true;
    }

    /// <summary>As <see cref="IsInterrupted"/>, and also true when the evaluations are used up.</summary>
    public bool IsSpent()
    {
        if (EvaluationsLeft == 0)
        {
            Halt(StopReason.EvaluationLimit);
        }

        return IsInterrupted() || _stop != StopReason.Converged;
    }

    /// <summary>For work that has no partial result to return.</summary>
    public void ThrowIfInterrupted()
    {
        if (IsInterrupted())
        {
            throw new OperationCanceledException(cancellation);
        }
    }
}
