using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Linear;

/// <summary>Checks what the native solvers return against the program's own numbers.</summary>
internal static class Accuracy
{
    /// <summary>The violation, as a share of a row's largest term, beyond which other settings are tried.</summary>
    public const double Tight = 1e-9;

    /// <summary>The nearest point within the bounds. A value that is not finite is taken as zero.</summary>
    public static double[] Snap(LinearProgram program, double[] values, bool wholeNumbers)
    {
        double[] point = new double[program.VariableCount];
        for (int variable = 0; variable < point.Length; variable++)
        {
            double value = double.IsFinite(values[variable]) ? values[variable] : 0;
            value = wholeNumbers && program.IsInteger[variable] ? Math.Round(value) : value;
            point[variable] = Math.Clamp(value, program.Lower[variable], program.Upper[variable]) + 0.0;
        }

        return point;
    }

    /// <summary>The worst violation of a row, as a share of its largest term.</summary>
    public static double Violation(LinearProgram program, double[] point)
    {
        double worst = 0;
        foreach (LinearRow row in program.Rows)
        {
            worst = Math.Max(worst, Violation(row, point));
        }

        return worst;
    }

    public static double Violation(LinearRow row, double[] point)
    {
        (double left, double scale) = Measure(row.Terms, point);
        double violation = Feasibility.Violation(left, row.Relation, row.Right);
        return double.IsFinite(violation) ? violation / scale : violation;
    }

    /// <summary>True if the first objective is below the second by more than a share of its largest term.</summary>
    public static bool IsBelow(LinearProgram program, SolverResult one, SolverResult other, double share) =>
        one.Objective < other.Objective - (share * Measure(program.Costs, other.Point!).Scale);

    // Where all terms are near zero, the scale is that of a unit step, but never more than 1.
    private static (double Sum, double Scale) Measure(LinearTerm[] terms, double[] point)
    {
        double sum = 0, scale = terms.Length == 0 ? 1 : 0;
        foreach ((int variable, double coefficient) in terms)
        {
            double term = coefficient * point[variable];
            sum += term;
            scale = Math.Max(scale, Math.Max(Math.Abs(term), Math.Min(Math.Abs(coefficient), 1)));
        }

        return (sum, scale);
    }
}
