using System.Runtime.ExceptionServices;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>
/// Runs a list of jobs on several threads, but hands their results over in order and on the calling thread. Results
/// after the one that ends the list are dropped, so the caller sees just what one thread would have given it.
/// </summary>
internal sealed class Crew<TResult>(int count, Func<int, int, CancellationToken, TResult> job)
    where TResult : class
{
    private readonly TResult?[] _results = new TResult?[count];
    private readonly object _signal = new();
    private ExceptionDispatchInfo? _failure;
    private int _taken;
    private int _running;

    /// <param name="threads">The job is told the number of its thread, of which the caller's is 0, and its own.</param>
    /// <param name="accept">Takes a result, and says whether to go on.</param>
    public void Run(int threads, Func<TResult, bool> accept)
    {
        using var unwanted = new CancellationTokenSource();
        CancellationToken token = unwanted.Token;
        foreach (int thread in Enumerable.Range(1, Math.Max(Math.Min(threads, count) - 1, 0)))
        {
            ThreadPool.QueueUserWorkItem(_ => Help(thread, token));
        }

        try
        {
            for (int next = 0; next < count && accept(Await(next, token)); next++)
            {
                _results[next] = null;
            }
        }
        finally
        {
            unwanted.Cancel();
            Dismiss();
        }
    }

    // The caller works too, so nothing waits on a busy thread pool.
    private TResult Await(int index, CancellationToken token)
    {
        while (Volatile.Read(ref _results[index]) is null && TryRunOne(0, token))
        {
        }

        lock (_signal)
        {
            while (_results[index] is null && _failure is null)
            {
                Monitor.Wait(_signal);
            }

            _failure?.Throw();
            return _results[index]!;
        }
    }

    private void Help(int thread, CancellationToken token)
    {
        while (TryRunOne(thread, token))
        {
        }
    }

    private bool TryRunOne(int thread, CancellationToken token)
    {
        int index;
        lock (_signal)
        {
            if (_taken == count || _failure is not null)
            {
                return false;
            }

            (index, _running) = (_taken++, _running + 1);
        }

        try
        {
            Volatile.Write(ref _results[index], job(thread, index, token));
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
        }

        lock (_signal)
        {
            _running--;
            Monitor.PulseAll(_signal);
        }

        return true;
    }

    private void Dismiss()
    {
        lock (_signal)
        {
            _taken = count;
            while (_running > 0)
            {
                Monitor.Wait(_signal);
            }
        }
    }
}
