using FuzzyModel.Algebra;

namespace FuzzyModel.Linear;

/// <summary>Cuts a program into parts, so that a point that only seemed feasible cannot come back.</summary>
internal static class IntegerSplit
{
    /// <summary>
    /// The integer variable, not yet fixed, with the largest coefficient in the row that the rounded point breaks
    /// most; failing that, any that is not fixed.
    /// </summary>
    public static int? MostToBlame(LinearProgram program, double[] rounded)
    {
        (double Violation, double Coefficient) worst = (-1, 0);
        int? culprit = null;
        foreach (LinearRow row in program.Rows)
        {
            double violation = Accuracy.Violation(row, rounded);
            foreach ((int variable, double coefficient) in row.Terms)
            {
                bool isOpen = program.IsInteger[variable] && program.Lower[variable] < program.Upper[variable];
                if (isOpen && (violation, Math.Abs(coefficient)).CompareTo(worst) > 0)
                {
                    (worst, culprit) = ((violation, Math.Abs(coefficient)), variable);
                }
            }
        }

        return culprit;
    }

    /// <summary>The parts where the variable is below, above and at the value, without those that are empty.</summary>
    public static IEnumerable<LinearProgram> Around(LinearProgram program, int variable, double value)
    {
        (double Low, double High)[] ranges =
            [(program.Lower[variable], value - 1), (value + 1, program.Upper[variable]), (value, value)];
        foreach ((double low, double high) in ranges.Where(range => range.Low <= range.High))
        {
            double[] lower = [.. program.Lower], upper = [.. program.Upper];
            (lower[variable], upper[variable]) = (low, high);
            yield return program with { Lower = lower, Upper = upper };
        }
    }
}
