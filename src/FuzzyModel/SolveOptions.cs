using FuzzyModel.Solvers;

namespace FuzzyModel;

/// <summary>How to solve a model. What is left unset comes from the model's options, or has a default.</summary>
public sealed record SolveOptions
{
    internal const long DefaultSeed = 1;

    /// <summary>
    /// The level, from 0 to 1, that every quantity must keep. Without one, the best compromise is sought.
    /// </summary>
    public double? Alpha { get; init; }

    /// <summary>How estimates are read. The default is possibility.</summary>
    public Measure Measure { get; init; }

    /// <summary>
    /// From 0 to 1: goals and objectives are judged by <c>gamma*lowest + (1 - gamma)*weighted mean</c>. The default is
    /// 1.
    /// </summary>
    public double? Gamma { get; init; }

    /// <summary>Which solver to use. The default is to choose by the model.</summary>
    public SolverKind Solver { get; init; }

    /// <summary>The annealer's seed. The default is 1.</summary>
    public long? Seed { get; init; }

    /// <summary>How many threads to use, which never changes the result. The default is one for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>When to stop with the best so far. A search that is unsure of its answer uses the time.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How many points the annealer may evaluate.</summary>
    public long? MaxEvaluations { get; init; }

    /// <summary>False keeps every quantity as a dimension of the search. The default is true.</summary>
    public bool Reduce { get; init; } = true;

    /// <summary>False anneals without the gradient-based finish. The default is true.</summary>
    public bool Polish { get; init; } = true;

    /// <summary>Values to start from by variable name, such as an earlier <see cref="Solution.Variables"/>.</summary>
    public IReadOnlyDictionary<string, double>? Start { get; init; }

    /// <summary>Told how the solve stands as it goes, from any thread but never from two at once.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    internal LinearPlugin LinearPlugin { get; init; } = LinearPlugin.Installed;

    internal double GammaInUse => Gamma ?? 1;

    internal long SeedInUse => Seed ?? DefaultSeed;

    internal int ThreadsInUse => Threads ?? Environment.ProcessorCount;
}
