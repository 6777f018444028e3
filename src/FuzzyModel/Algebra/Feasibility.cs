namespace FuzzyModel.Algebra;

/// <summary>What it takes for a constraint to count as holding.</summary>
internal static class Feasibility
{
    /// <summary>The violation allowed, as a share of <see cref="Scale"/>.</summary>
    public const double Tolerance = 1e-8;

    /// <summary>The violation allowed in a linear solver's result, as a share of the row's largest term.</summary>
    public const double LinearTolerance = 1e-6;

    public static double Scale(double left, double right) => Math.Max(1, Math.Max(Math.Abs(left), Math.Abs(right)));

    /// <summary>By how much the relation fails: 0 if it holds exactly, and infinity if a side is undefined.</summary>
    public static double Violation(double left, Relation relation, double right) => relation switch
    {
        _ when !double.IsFinite(left) || !double.IsFinite(right) => double.PositiveInfinity,
        Relation.AtMost => Math.Max(left - right, 0),
        Relation.AtLeast => Math.Max(right - left, 0),
        _ => Math.Abs(left - right),
    };

    public static bool Holds(double left, Relation relation, double right) =>
        Violation(left, relation, right) / Scale(left, right) <= Tolerance;
}
