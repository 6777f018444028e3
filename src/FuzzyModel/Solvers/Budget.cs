using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FuzzyModel.Solvers;

/// <summary>
/// The time and evaluations that all the solves behind one answer share. Safe to use from any thread.
/// </summary>
internal sealed class Budget(
    TimeSpan? timeLimit = null, long? maxEvaluations = null, CancellationToken cancellation = default)
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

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

    // When a check first found the work interrupted; zero until then. The parts of a budget share it.
    private StrongBox<long> GraceStart { get; init; } = new();

    // Set in a budget for checking: the solve's own.
    private Budget? Checked { get; init; }

    /// <summary>A budget that ends when this one does, and has evaluations of its own.</summary>
    public Budget Part(long? evaluations) => new(TimeLeft, evaluations, cancellation) { GraceStart = GraceStart };

    /// <summary>
    /// A budget for the searches that check a plan. It outlasts this one by a moment, so that the best plan of an
    /// interrupted solve can still be checked, and its evaluations are not counted.
    /// </summary>
    public Budget ForChecking() => new() { Checked = this };

    /// <summary>
    /// Counts evaluations. Share them out before threads start, so that results do not depend on timing.
    /// </summary>
    public void Spend(long evaluations) => Interlocked.Add(ref _evaluations, evaluations);

    /// <summary>Records that work was cut short. The first reason stands.</summary>
    public void Halt(StopReason reason)
    {
        if (_stop == StopReason.Converged)
        {
            _stop = reason;
        }
    }

    /// <summary>
    /// True if time or cancellation ends the work now. Ask only with work left to do: a yes is recorded.
    /// </summary>
    public bool IsInterrupted()
    {
        if ((Checked is null ? Interruption() : Checked.InterruptionPastGrace()) is not { } reason)
        {
            return false;
        }

        Halt(reason);
        Checked?.Halt(reason);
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

    /// <summary>For work that knows only of cancellation.</summary>
    public CancellationTokenSource CancelWhenInterrupted()
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (TimeLeft is { TotalMilliseconds: < int.MaxValue and var left })
        {
            source.CancelAfter((int)Math.Max(left, 0));
        }

        return source;
    }

    private StopReason? Interruption() =>
        cancellation.IsCancellationRequested ? StopReason.Cancelled
        : timeLimit is { } limit && Elapsed >= limit ? StopReason.TimeLimit
        : null;

    private StopReason? InterruptionPastGrace()
    {
        if (Interruption() is not { } reason)
        {
            return null;
        }

        Interlocked.CompareExchange(ref GraceStart.Value, Stopwatch.GetTimestamp(), 0);
        return Stopwatch.GetElapsedTime(GraceStart.Value) > Grace ? reason : null;
    }
}
