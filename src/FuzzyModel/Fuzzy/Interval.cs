namespace FuzzyModel;

/// <summary>A closed range of numbers.</summary>
/// <param name="Low">The lowest value.</param>
/// <param name="High">The highest value.</param>
public readonly record struct Interval(double Low, double High)
{
    internal static Interval Everything => new(double.NegativeInfinity, double.PositiveInfinity);

    internal double Width => High - Low;

    internal double Middle => (Low / 2) + (High / 2);

    internal static Interval Point(double value) => new(value, value);

    internal static Interval Between(double one, double other) => new(Math.Min(one, other), Math.Max(one, other));

    internal bool Contains(double value) => Low <= value && value <= High;

    internal double Clamp(double value) => Math.Min(Math.Max(value, Low), High);

    internal double End(bool high) => high ? High : Low;

    /// <summary>The range as <c>[low, high]</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"[{Low}, {High}]");
}
