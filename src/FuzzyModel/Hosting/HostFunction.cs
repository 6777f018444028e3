using FuzzyModel.Algebra;

namespace FuzzyModel;

/// <summary>
/// A function of the host that a model can call. It must give the same result for the same arguments, and is called
/// from several threads at once. Where it throws or returns NaN it is undefined, and the point is infeasible.
/// </summary>
public sealed class HostFunction
{
    // The arguments of a call are gathered on the stack.
    private const int MostArguments = 256;

    private readonly ExternalFunction _function;

    /// <summary>A function of one argument. Without a derivative, finite differences are used.</summary>
    /// <exception cref="ArgumentException">The name is not one that a model can write.</exception>
    public HostFunction(string name, Func<double, double> function, Func<double, double>? derivative = null)
        : this(name, 1, at => function(at[0]), derivative is null ? null : [at => derivative(at[0])]) =>
        ArgumentNullException.ThrowIfNull(function);

    /// <summary>A function of two arguments, whose derivatives are found by finite differences.</summary>
    /// <exception cref="ArgumentException">The name is not one that a model can write.</exception>
    public HostFunction(string name, Func<double, double, double> function)
        : this(name, 2, at => function(at[0], at[1])) => ArgumentNullException.ThrowIfNull(function);

    /// <summary>A function of any fixed number of arguments.</summary>
    /// <param name="name">What a model calls it.</param>
    /// <param name="arity">How many arguments it takes, from 1 to 256.</param>
    /// <param name="function">Its value.</param>
    /// <param name="derivatives">
    /// Its derivative by each argument in turn; without them, finite differences are used.
    /// </param>
    /// <exception cref="ArgumentException">The name, the arity or the number of derivatives cannot be used.</exception>
    public HostFunction(
        string name,
        int arity,
        Func<ReadOnlySpan<double>, double> function,
        IReadOnlyList<Func<ReadOnlySpan<double>, double>>? derivatives = null)
    {
        HostNames.Require(name, nameof(name));
        ArgumentNullException.ThrowIfNull(function);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(arity);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arity, MostArguments);
        ArgumentOutOfRangeException.ThrowIfNotEqual(derivatives?.Count ?? arity, arity, nameof(derivatives));
        _function = new ExternalFunction(name, arity, function, derivatives?.ToArray());
    }

    /// <summary>What a model calls it.</summary>
    public string Name => _function.Name;

    /// <exception cref="ArgumentException">Two have the same name.</exception>
    internal static IReadOnlyDictionary<string, ExternalFunction> ByName(IEnumerable<HostFunction> functions) =>
        functions.ToDictionary(function => function.Name, function => function._function);
}
