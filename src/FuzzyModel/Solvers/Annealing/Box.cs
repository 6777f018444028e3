namespace FuzzyModel.Solvers.Annealing;

/// <summary>Ranges to search, which may be open-ended; those of integers have whole ends.</summary>
internal sealed class Box(Interval[] ranges, bool[] isInteger)
{
    // The middle of a wider range is no better a guess than a point near zero.
    private const double WidestUsedWhole = 1e6;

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

    public double Draw(int variable, Reach reach, RandomStream random)
    {
        (double low, double high) = Within(variable, reach);
        double margin = isInteger[variable] ? 0.5 : 0;
        return Nearest(variable, random.Between(low - margin, high + margin));
    }

    public double[] Draw(Reach reach, RandomStream random)
    {
        double[] point = new double[ranges.Length];
        for (int variable = 0; variable < point.Length; variable++)
        {
            point[variable] = Draw(variable, reach, random);
        }

        return point;
    }

    /// <summary>A start with its gaps filled: near the middle of the box, but on none of its planes of symmetry.</summary>
    public double[] Complete(double[] start, RandomStream random)
    {
        double[] point = new double[ranges.Length];
        for (int variable = 0; variable < point.Length; variable++)
        {
            Interval range = Within(variable, new Reach(2, UsesFiniteRanges: ranges[variable].Width < WidestUsedWhole));
            double shift = double.IsFinite(ranges[variable].Width) ? random.Between(-0.1, 0.1) : random.Between(0.1, 0.3);
            bool isGiven = variable < start.Length && double.IsFinite(start[variable]);
            point[variable] = Nearest(variable, isGiven ? start[variable] : range.Middle + (shift * range.Width));
        }

        return point;
    }
}
