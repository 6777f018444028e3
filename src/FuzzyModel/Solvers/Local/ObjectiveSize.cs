namespace FuzzyModel.Solvers.Local;

/// <summary>What errors of the objective are measured against, so that an optimum of zero can be reached too.</summary>
/// <param name="Unit">One, or less for an objective that is small and flat from the start.</param>
internal readonly record struct ObjectiveSize(double Unit)
{
    private const double LeastShare = 1e-3;

    public static ObjectiveSize From(double objective, double change) =>
        new(Math.Abs(objective) + change is > 0 and < 1 and var size ? size : 1);

    public double At(double objective) => Math.Max(Math.Abs(objective), LeastShare * Unit);
}
