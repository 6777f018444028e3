using FuzzyModel.Algebra;

namespace FuzzyModel.Linear;

/// <summary>
/// In <c>x &lt;= 1e10*open</c>, all that matters happens where <c>open</c> is too small for SCIP to tell from zero,
/// and it then proves wrong optima. This finds such rows, and makes the coefficient no larger than it need be.
/// </summary>
internal static class BigCoefficients
{
    // Ratios of an integer's coefficient to the smallest in its row.
    private const double Big = 1e5, TooBig = 5e6;

    public static bool AreIn(LinearProgram program) => Array.Exists(program.Rows, row => Has(program, row, Big));

    /// <summary>True if SCIP's proofs cannot be believed.</summary>
    public static bool AreBeyondScip(LinearProgram program) =>
        Array.Exists(program.Rows, row => Has(program, row, TooBig));

    /// <summary>A program with the same integer points among those whose objective is at most the cutoff.</summary>
    public static LinearProgram Shrink(LinearProgram program, double? cutoff)
    {
        LinearRow[] known = cutoff is { } limit
            ? [.. program.Rows, new(program.Costs, Relation.AtMost, limit - program.Constant)]
            : program.Rows;
        ImpliedBounds bounds = new ImpliedBounds(program).Narrow(known);
        return program with { Rows = Array.ConvertAll(program.Rows, row => Shrink(program, row, bounds)) };
    }

    /// <summary>The same program with the terms of fixed variables moved to the right sides.</summary>
    public static LinearProgram WithoutFixedTerms(LinearProgram program) =>
        program with { Rows = Array.ConvertAll(program.Rows, row => WithoutFixedTerms(program, row)) };

    private static LinearRow WithoutFixedTerms(LinearProgram program, LinearRow row)
    {
        const double RoundingResidue = 1e-14;
        double right = row.Right, size = Math.Abs(right);
        List<LinearTerm> open = [];
        foreach (LinearTerm term in row.Terms)
        {
            if (program.Lower[term.Variable] < program.Upper[term.Variable])
            {
                open.Add(term);
                continue;
            }

            double value = term.Coefficient * program.Lower[term.Variable];
            (right, size) = (right - value, size + Math.Abs(value));
        }

        bool isResidue = open.Count == 0 && !double.IsInteger(right) && Math.Abs(right) < RoundingResidue * size;
        return open.Count == row.Terms.Length ? row : row with { Terms = [.. open], Right = isResidue ? 0 : right };
    }

    private static bool Has(LinearProgram program, LinearRow row, double ratio)
    {
        double big = ratio * Smallest(row);
        return Array.Exists(row.Terms, term => program.IsInteger[term.Variable] && Math.Abs(term.Coefficient) >= big);
    }

    private static double Smallest(LinearRow row) =>
        row.Terms.Aggregate(double.PositiveInfinity, (least, term) => Math.Min(least, Math.Abs(term.Coefficient)));

    // With each big integer at the end that strains the row most, the other terms can exceed the right side by some
    // amount at most. One step away from that end needs to make up for no more than this.
    private static LinearRow Shrink(LinearProgram program, LinearRow row, ImpliedBounds bounds)
    {
        if (row.Relation == Relation.Equal || !Has(program, row, Big))
        {
            return row;
        }

        double sign = row.Relation == Relation.AtMost ? 1 : -1, smallest = Smallest(row);
        bool IsBig(LinearTerm term) => program.IsInteger[term.Variable] && Math.Abs(term.Coefficient) >= Big * smallest;
        double End(LinearTerm term) => (sign * term.Coefficient > 0 ? program.Upper : program.Lower)[term.Variable];
        double rightAtEnds = row.Right - row.Terms.Where(IsBig).Sum(term => term.Coefficient * End(term));
        double others = row.Terms.Where(term => !IsBig(term))
            .Sum(term => bounds.Highest(term.Variable, sign * term.Coefficient));

        // Twice the excess leaves room for the solvers' tolerances.
        double enough = Math.Max(2 * (others - (sign * rightAtEnds)), smallest);
        if (!double.IsFinite(enough) || !double.IsFinite(rightAtEnds))
        {
            return row;
        }

        double Shrunk(LinearTerm term) =>
            IsBig(term) ? Math.Clamp(term.Coefficient, -enough, enough) : term.Coefficient;
        return row with
        {
            Terms = Array.ConvertAll(row.Terms, term => term with { Coefficient = Shrunk(term) }),
            Right = rightAtEnds + row.Terms.Where(IsBig).Sum(term => Shrunk(term) * End(term)),
        };
    }
}
