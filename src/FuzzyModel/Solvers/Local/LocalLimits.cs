namespace FuzzyModel.Solvers.Local;

/// <summary>What a caller allows one local run. Make it with <c>new</c>: the default value allows nothing.</summary>
internal readonly record struct LocalLimits()
{
    public long MaxEvaluations { get; init; } = long.MaxValue;

    public int MaxIterations { get; init; } = int.MaxValue;

    /// <summary>The objective to beat. A run that is settling above it ends early, at a rough point.</summary>
    public double Cutoff { get; init; } = double.PositiveInfinity;
}
