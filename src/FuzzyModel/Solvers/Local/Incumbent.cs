using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local;

/// <summary>The best point of one run so far.</summary>
internal sealed class Incumbent(int variableCount, int rowCount)
{
    // A later point is the more exact, so it wins a tie of this width.
    private const double TieShare = 1e-10;

    // A point may owe this many times its violation, as a share of its objective, to the tolerance of the rows.
    private const double GainPerViolation = 1e3;

    public double[] Point { get; } = new double[variableCount];

    public double[] Duals { get; } = new double[rowCount];

    public double Objective { get; private set; }

    public double Violation { get; private set; }

    public void Begin(double[] start, double[] lower, double[] upper)
    {
        (Objective, Violation) = (double.NaN, double.PositiveInfinity);
        Array.Clear(Duals);
        for (int variable = 0; variable < Point.Length; variable++)
        {
            Point[variable] = Math.Min(Math.Max(start[variable], lower[variable]), upper[variable]);
        }
    }

    public bool TryTake(double[] point, (double Objective, double Violation) verdict)
    {
        (double objective, double violation) = verdict;
        double owed = GainPerViolation * Math.Max(Violation - violation, 0);
        double tie = (TieShare + owed) * Math.Max(1, Math.Abs(Objective));
        bool isBetter = Violation > Feasibility.Tolerance
            ? violation <= Violation
            : violation <= Feasibility.Tolerance && objective <= Objective + tie;
        if (!isBetter || double.IsInfinity(violation))
        {
            return false;
        }

        (Objective, Violation) = (objective, violation);
        point.AsSpan(0, Point.Length).CopyTo(Point);
        return true;
    }
}
