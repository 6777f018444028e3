namespace FuzzyModel.Fuzzy;

/// <summary>Straight lines between corners whose memberships rise to 1 and then fall.</summary>
internal sealed class PointsShape : FuzzyNumber
{
    private readonly (double Value, double Membership)[] _corners;
    private readonly (double Value, double Membership)[] _rising;
    private readonly (double Value, double Membership)[] _falling;

    public PointsShape((double Value, double Membership)[] corners)
    {
        _corners = corners;
        _rising = Flank(corners);
        _falling = Flank([.. Enumerable.Reverse(corners)]);
    }

    public override bool IsTolerance => false;

    public override double Centroid => CentroidOf(_corners);

    public int CornerCount => _corners.Length;

    internal override Interval ExpectedInterval => new(MeanEnd(_rising), MeanEnd(_falling));

    public static bool ValuesRise((double Value, double Membership)[] corners) =>
        corners.Length > 0
        && double.IsFinite(corners[^1].Value - corners[0].Value)
        && corners.Zip(corners.Skip(1)).All(pair => pair.First.Value <= pair.Second.Value);

    public static bool HasOnePeak((double Value, double Membership)[] corners)
    {
        int peak = Array.FindIndex(corners, corner => corner.Membership == 1);
        return peak >= 0
            && corners.All(corner => corner.Membership >= 0)
            && Enumerable.Range(1, corners.Length - 1).All(i => i <= peak
                ? corners[i].Membership >= corners[i - 1].Membership
                : corners[i].Membership <= corners[i - 1].Membership);
    }

    public static double CentroidOf(ReadOnlySpan<(double Value, double Membership)> corners)
    {
        // Measured from the first corner in units of the width, so that large values neither cancel nor overflow.
        double origin = corners[0].Value, width = corners[^1].Value - origin, area = 0, moment = 0;
        for (int i = 1; i < corners.Length; i++)
        {
            (double a, double heightA) = ((corners[i - 1].Value - origin) / width, corners[i - 1].Membership);
            (double b, double heightB) = ((corners[i].Value - origin) / width, corners[i].Membership);
            area += (b - a) * (heightA + heightB) / 2;
            moment += (b - a) * ((heightA * ((2 * a) + b)) + (heightB * (a + (2 * b)))) / 6;
        }

        return area > 0 ? origin + (width * moment / area) : corners.ToArray().MaxBy(corner => corner.Membership).Value;
    }

    /// <summary>One side's corners from the end of the support, at membership 0, to the core.</summary>
    public IReadOnlyList<(double Value, double Membership)> Side(bool high) => high ? _falling : _rising;

    public override double Membership(double value) =>
        !Support.Contains(value) ? 0
        : value < _rising[^1].Value ? HeightOn(_rising, value, direction: 1)
        : value > _falling[^1].Value ? HeightOn(_falling, value, direction: -1)
        : 1;

    public override string ToString() =>
        $"~points({string.Join(", ", _corners.Select(corner => $"({List(corner.Value, corner.Membership)})"))})";

    internal override Interval CutAt(double level) => new(EndAt(_rising, level), EndAt(_falling, level));

    private static (double Value, double Membership)[] Flank((double Value, double Membership)[] corners)
    {
        int firstPositive = Array.FindIndex(corners, corner => corner.Membership > 0);
        int peak = Array.FindIndex(corners, corner => corner.Membership == 1);
        return [(corners[Math.Max(firstPositive - 1, 0)].Value, 0), .. corners[firstPositive..(peak + 1)]];
    }

    private static double EndAt((double Value, double Membership)[] flank, double level)
    {
        int next = 1;
        while (flank[next].Membership < level)
        {
            next++;
        }

        var (outer, inner) = (flank[next - 1], flank[next]);
        return Blend(outer.Value, inner.Value, (level - outer.Membership) / (inner.Membership - outer.Membership));
    }

    private static double HeightOn((double Value, double Membership)[] flank, double value, int direction)
    {
        int next = Array.FindIndex(flank, corner => direction * corner.Value > direction * value);
        var (outer, inner) = (flank[next - 1], flank[next]);
        return Blend(outer.Membership, inner.Membership, (value - outer.Value) / (inner.Value - outer.Value));
    }

    private static double MeanEnd((double Value, double Membership)[] flank) =>
        flank.Zip(flank.Skip(1), (outer, inner) =>
            (inner.Membership - outer.Membership) * Interval.Between(outer.Value, inner.Value).Middle).Sum();
}
