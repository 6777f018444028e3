namespace FuzzyModel.Solvers.Annealing;

/// <summary>Ranges to search, which may be open-ended; those of integers have whole ends.</summary>
internal sealed class Box(Interval[] ranges, bool[] isInteger)
{
    // The middle of a wider range is no better a guess than a point near zero.
    private const double WidestUsedWhole = 1e6;

    // A free variable starts between 0.4 and 1.2, since zero is so often a pole or a saddle.
    private const double FirstRadius = 2;
    private const double OffZero = 0.7;
    private const double Jitter = 0.1;

    /// <summary>All of each range, as a part to draw from.</summary>
    public static Interval Whole => new(0, 1);

    public Interval[] Ranges => ranges;

    public bool[] IsInteger => isInteger;

    /// <summary>The variables that are not fixed.</summary>
    public int[] Movable { get; } = [.. Enumerable.Range(0, ranges.Length).Where(i => ranges[i].Low < ranges[i].High)];

    /// <summary>The nearest value that the variable may take.</summary>
    public double Nearest(int variable, double value) =>
        ranges[variable].Clamp(isInteger[variable] ? Math.Round(value) : value) + 0.0;

    /// <summary>The finite part of a range that lies within reach of its point nearest to zero.</summary>
    public Interval Within(int variable, Reach reach)
    {
        Interval range = ranges[variable];
        if (reach.UsesFiniteRanges && double.IsFinite(range.Width))
        {
            return range;
        }

        double anchor = range.Clamp(0), radius = reach.Radius * Math.Max(1, Math.Abs(anchor));
        return new(range.Clamp(anchor - radius), range.Clamp(anchor + radius));
    }

    public double Draw(int variable, Reach reach, RandomStream random) => At(variable, reach, random.NextDouble());

    /// <summary>A point whose variables each lie in the same part of their range, given in shares of it.</summary>
    public double[] Draw(Reach reach, Interval part, RandomStream random)
    {
        double[] point = new double[ranges.Length];
        for (int variable = 0; variable < point.Length; variable++)
        {
            point[variable] = At(variable, reach, random.Between(part.Low, part.High));
        }

        return point;
    }

    /// <summary>
    /// A start with its gaps filled: near the middle of the box, but on none of its planes of symmetry.
    /// </summary>
    public double[] Complete(double[] start, RandomStream random)
    {
        double[] point = new double[ranges.Length];
        for (int variable = 0; variable < point.Length; variable++)
        {
            bool isGiven = variable < start.Length && double.IsFinite(start[variable]);
            double width = ranges[variable].Width;
            double share = (double.IsFinite(width) ? 0.5 : OffZero) + random.Between(-Jitter, Jitter);
            point[variable] = isGiven
                ? Nearest(variable, start[variable])
                : At(variable, new Reach(FirstRadius, UsesFiniteRanges: width < WidestUsedWhole), share);
        }

        return point;
    }

    private double At(int variable, Reach reach, double share)
    {
        (double low, double high) = Within(variable, reach);
        double margin = isInteger[variable] ? 0.5 : 0;
        return Nearest(variable, ((1 - share) * (low - margin)) + (share * (high + margin)));
    }
}
