using FuzzyModel.Solvers;

namespace FuzzyModel.Linear;

/// <summary>Passes a cancellation on to a native solve. Dispose of it before the native solver.</summary>
internal sealed class Interrupter : IDisposable
{
    // A solver forgets an interruption that comes just before it starts, so it is told again and again.
    private const int RepeatMilliseconds = 10;

    private readonly Lock _gate = new();
    private readonly CancellationTokenRegistration _registration;
    private Action? _interrupt;
    private Timer? _repeater;

    public Interrupter(Budget budget, Action interrupt)
    {
        _interrupt = interrupt;
        _registration = budget.Cancellation.Register(Interrupt);
    }

    /// <summary>Records why a native solve ended early. Its clock may run out a moment before ours.</summary>
    public static void RecordStop(Budget budget)
    {
        if (!budget.IsInterrupted() && budget.TimeLeft < budget.Elapsed)
        {
            budget.Halt(StopReason.TimeLimit);
        }
    }

    /// <summary>True if no further native solve should start.</summary>
    public static bool IsStopped(Budget budget) => budget.IsInterrupted() || budget.Stop == StopReason.TimeLimit;

    public void Dispose()
    {
        _registration.Dispose();
        lock (_gate)
        {
            _interrupt = null;
            _repeater?.Dispose();
        }
    }

    private void Interrupt()
    {
        lock (_gate)
        {
            if (_interrupt is not null)
            {
                _interrupt();
                _repeater ??= new Timer(_ => Interrupt(), null, RepeatMilliseconds, RepeatMilliseconds);
            }
        }
    }
}
