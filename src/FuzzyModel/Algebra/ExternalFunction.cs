namespace FuzzyModel.Algebra;

/// <summary>A function that the host supplies. Nothing is known of it but its values and perhaps its slopes.</summary>
internal sealed class ExternalFunction(
    string name,
    int arity,
    Func<ReadOnlySpan<double>, double> body,
    IReadOnlyList<Func<ReadOnlySpan<double>, double>>? slopes = null)
{
    // Near the cube root of the machine's precision, which balances the two errors of a central difference.
    private const double RelativeStep = 6e-6;

    private readonly ExternalFunction?[] _partials = new ExternalFunction?[arity];

    public string Name => name;

    public int Arity => arity;

    /// <summary>Not a number where an argument is undefined or the host's code throws.</summary>
    public double Invoke(ReadOnlySpan<double> arguments)
    {
        foreach (double argument in arguments)
        {
            if (double.IsNaN(argument))
            {
                return double.NaN;
            }
        }

        try
        {
            return body(arguments);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return double.NaN;
        }
    }

    /// <summary>The derivative by one argument: the host's if it gave one, else a finite difference.</summary>
    public ExternalFunction Partial(int argument) => LazyInitializer.EnsureInitialized(
        ref _partials[argument],
        () => new ExternalFunction($"{name}'{argument}", arity, slopes?[argument] ?? (at => Difference(at, argument))));

    private double Difference(ReadOnlySpan<double> at, int argument)
    {
        Span<double> moved = stackalloc double[at.Length];
        at.CopyTo(moved);
        double step = RelativeStep * Math.Max(1, Math.Abs(at[argument]));
        moved[argument] = at[argument] + step;
        double above = Invoke(moved);
        moved[argument] = at[argument] - step;
        double below = Invoke(moved);
        return !double.IsFinite(above) ? (Invoke(at) - below) / step
            : !double.IsFinite(below) ? (above - Invoke(at)) / step
            : (above - below) / (2 * step);
    }
}
