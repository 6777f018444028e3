using FuzzyModel.Algebra;

namespace FuzzyModel.Linear;

/// <summary>
/// The native solvers have absolute tolerances and take very large numbers for infinity, so a row in extreme units
/// is multiplied by a power of two, which rounds nothing.
/// </summary>
internal static class Scaling
{
    private const double Huge = 1e6;
    private const int LargestExponent = 1000;

    /// <summary>The factor that brings the coefficients near 1 if all are small or all are huge.</summary>
    public static double FactorOf(LinearTerm[] terms)
    {
        double smallest = double.PositiveInfinity, largest = 0;
        foreach (LinearTerm term in terms)
        {
            smallest = Math.Min(smallest, Math.Abs(term.Coefficient));
            largest = Math.Max(largest, Math.Abs(term.Coefficient));
        }

        double nearestOne = terms.Length == 0 ? 1 : largest < 1 ? largest : smallest > Huge ? smallest : 1;
        return Math.ScaleB(1, Math.Min(-Math.ILogB(nearestOne), LargestExponent));
    }

    /// <summary>The range that a row's terms must lie in, once multiplied by the factor.</summary>
    public static (double Lower, double Upper) RangeOf(LinearRow row, double factor) => (
        row.Relation == Relation.AtMost ? double.NegativeInfinity : factor * row.Right,
        row.Relation == Relation.AtLeast ? double.PositiveInfinity : factor * row.Right);
}
