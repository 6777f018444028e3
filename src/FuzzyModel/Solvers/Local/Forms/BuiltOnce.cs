namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>Built by the first thread to need it. Unlike a lazy value, it forgets a cancelled attempt.</summary>
internal sealed class BuiltOnce<T>(Func<Action, T> build)
    where T : class
{
    private readonly Lock _gate = new();
    private T? _value;
    private bool _isTooLarge;

    /// <param name="poll">Called now and then while building; it may throw to stop the work.</param>
    /// <exception cref="InsufficientMemoryException">It is too large to build, which is not tried again.</exception>
    public T Get(Action poll)
    {
        lock (_gate)
        {
            try
            {
                return _value ??= _isTooLarge ? throw new InsufficientMemoryException() : build(poll);
            }
            catch (InsufficientMemoryException)
            {
                _isTooLarge = true;
                throw;
            }
        }
    }
}
