using FuzzyModel.Algebra;

namespace FuzzyModel.Linear;

/// <summary>Cuts a program into parts, so that a point that only seemed feasible cannot come back.</summary>
internal static class IntegerSplit
{
    /// <summary>The program with each integer variable fixed at its value in the point.</summary>
    public static LinearProgram FixedAt(LinearProgram program, double[] point) => program with
    {
        Lower = [.. program.Lower.Select((bound, variable) => program.IsInteger[variable] ? point[variable] : bound)],
        Upper = [.. program.Upper.Select((bound, variable) => program.IsInteger[variable] ? point[variable] : bound)],
    };

    /// <summary>
    /// The integer variable, not yet fixed, that weighs most in the row that rounding broke most: by how far it was
    /// moved, or else by its coefficient.
    /// </summary>
    /// <param name="program">The program.</param>
    /// <param name="rest">Its rows once the integers are fixed.</param>
    /// <param name="claimed">A point before rounding.</param>
    /// <param name="rounded">The same point after.</param>
    public static int? MostToBlame(LinearProgram program, LinearProgram rest, double[] claimed, double[] rounded)
    {
        (double Violation, double Shift, double Size) worst = (-1, 0, 0);
        int? culprit = null;
        for (int row = -1; row < program.Rows.Length; row++)
        {
            double violation = row < 0 ? 0 : Accuracy.Violation(rest.Rows[row], rounded);
            foreach ((int variable, double coefficient) in row < 0 ? program.Costs : program.Rows[row].Terms)
            {
                double shift = Math.Abs(coefficient * (claimed[variable] - rounded[variable]));
                var blame = (violation > Accuracy.Tight ? violation : 0, shift, Math.Abs(coefficient));
                bool isOpen = program.IsInteger[variable] && program.Lower[variable] < program.Upper[variable];
                (worst, culprit) = isOpen && blame.CompareTo(worst) > 0 ? (blame, variable) : (worst, culprit);
            }
        }

        return culprit;
    }

    /// <summary>The parts where the variable is at, below and above the value, without those that are empty.</summary>
    public static IEnumerable<LinearProgram> Around(LinearProgram program, int variable, double value)
    {
        (double Low, double High)[] ranges =
            [(value, value), (program.Lower[variable], value - 1), (value + 1, program.Upper[variable])];
        foreach ((double low, double high) in ranges.Where(range => range.Low <= range.High))
        {
            double[] lower = [.. program.Lower], upper = [.. program.Upper];
            (lower[variable], upper[variable]) = (low, high);
            yield return program with { Lower = lower, Upper = upper };
        }
    }
}
