using FuzzyModel.Algebra;

namespace FuzzyModel.Linear;

/// <summary>Narrows the variables' ranges to what the rows allow, one row at a time.</summary>
internal sealed class ImpliedBounds(LinearProgram program)
{
    private const int Passes = 20;

    // Each bound is loosened by this share of the numbers behind it, so that rounding never cuts a point off.
    private const double Margin = 1e-9;

    private readonly double[] _lower = [.. program.Lower];
    private readonly double[] _upper = [.. program.Upper];

    public ImpliedBounds Narrow(LinearRow[] rows)
    {
        for (int pass = 0; pass < Passes; pass++)
        {
            foreach (LinearRow row in rows)
            {
                if (row.Relation != Relation.AtLeast)
                {
                    Narrow(row, sign: 1);
                }

                if (row.Relation != Relation.AtMost)
                {
                    Narrow(row, sign: -1);
                }
            }
        }

        return this;
    }

    /// <summary>The most that a term can be.</summary>
    public double Highest(int variable, double coefficient) =>
        coefficient * (coefficient > 0 ? _upper[variable] : _lower[variable]);

    // Times the sign, the row's terms are at most its right side.
    private void Narrow(LinearRow row, double sign)
    {
        double room = sign * row.Right, size = Math.Abs(room);
        int endless = 0;
        foreach ((int variable, double coefficient) in row.Terms)
        {
            double lowest = -Highest(variable, -sign * coefficient);
            (room, size, endless) = double.IsFinite(lowest)
                ? (room - lowest, size + Math.Abs(lowest), endless)
                : (room, size, endless + 1);
        }

        foreach ((int variable, double coefficient) in endless > 1 ? [] : row.Terms)
        {
            double lowest = -Highest(variable, -sign * coefficient);
            double most = room + (Margin * size) + (double.IsFinite(lowest) ? lowest : 0);
            if (endless == 0 || !double.IsFinite(lowest))
            {
                Limit(variable, most / (sign * coefficient), isUpper: sign * coefficient > 0);
            }
        }
    }

    // Ranges never cross: proving that there is no point is left to the solvers.
    private void Limit(int variable, double limit, bool isUpper)
    {
        if (double.IsFinite(limit))
        {
            (isUpper ? _upper : _lower)[variable] = Math.Clamp(limit, _lower[variable], _upper[variable]);
        }
    }
}
