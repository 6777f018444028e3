namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>Built by the first thread to need it. Unlike a lazy value, it forgets a cancelled attempt.</summary>
internal sealed class BuiltOnce<T>(Func<Action, T> build)
    where T : class
{
    private readonly Lock _gate = new();
    private T? _value;

    /// <param name="poll">Called now and then while building; it may throw to stop the work.</param>
    public T Get(Action poll)
    {
        lock (_gate)
        {
            return _value ??= build(poll);
        }
    }
}
