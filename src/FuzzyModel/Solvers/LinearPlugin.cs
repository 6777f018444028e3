using System.Reflection;

namespace FuzzyModel.Solvers;

/// <summary>
/// Finds the exact solver by name. The core stays managed code this way, and a host gets the solver just by
/// referencing its package.
/// </summary>
internal sealed class LinearPlugin(string typeName)
{
    private readonly Lazy<(ISolver? Solver, string Failure)> _loaded = new(() => Create(typeName));

    public static LinearPlugin Installed { get; } = new("FuzzyModel.Linear.LinearSolver, FuzzyModel.Linear");

    /// <summary>The solver, or why there is none.</summary>
    public (ISolver? Solver, string Failure) Load() => _loaded.Value;

    private static (ISolver?, string) Create(string typeName)
    {
        try
        {
            return Type.GetType(typeName) is { } type
                ? ((ISolver?)Activator.CreateInstance(type, nonPublic: true), "")
                : (null, "the package FuzzyModel.Linear is not installed");
        }
        catch (Exception exception)
            when (exception is TargetInvocationException or IOException or BadImageFormatException or TypeLoadException)
        {
            return (null, "its native library is missing or does not fit this platform");
        }
    }
}
