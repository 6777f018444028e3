namespace FuzzyModel.Benchmarks.Peers;

/// <param name="Title">Its heading in the tables.</param>
/// <param name="IsSciPy">It is SciPy's, not NLopt's.</param>
/// <param name="Method">What its driver calls it.</param>
internal sealed record Peer(string Title, bool IsSciPy, string Method)
{
    public static Peer[] All { get; } =
    [
        new("NLopt SLSQP", IsSciPy: false, "slsqp"),
        new("NLopt ISRES", IsSciPy: false, "isres"),
        new("SciPy SLSQP", IsSciPy: true, "slsqp"),
        new("SciPy evolution", IsSciPy: true, "evolution"),
        new("SciPy annealing", IsSciPy: true, "annealing"),
    ];

    /// <summary>As the command line names it, such as <c>nlopt-slsqp</c>.</summary>
    public string Name => Title.Replace(' ', '-').ToLowerInvariant();
}
