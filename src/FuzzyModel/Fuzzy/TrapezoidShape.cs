namespace FuzzyModel.Fuzzy;

/// <summary>Straight sides: triangles, trapezoids and linear tolerances.</summary>
internal sealed class TrapezoidShape(double low, double coreLow, double coreHigh, double high, bool isTolerance)
    : FuzzyNumber
{
    public override bool IsTolerance => isTolerance;

    public override double Centroid => PointsShape.CentroidOf([(low, 0), (coreLow, 1), (coreHigh, 1), (high, 0)]);

    internal override Interval ExpectedInterval => CutAt(0.5);

    public override double Membership(double value) =>
        !(value >= low && value <= high) ? 0
        : value < coreLow ? (value - low) / (coreLow - low)
        : value > coreHigh ? (high - value) / (high - coreHigh)
        : 1;

    public override string ToString() =>
        isTolerance ? $"~({Arrow(coreLow, low < coreLow ? low : high)})"
        : coreLow == coreHigh ? $"~({List(low, coreLow, high)})"
        : $"~({List(low, coreLow, coreHigh, high)})";

    internal override Interval CutAt(double level) => new(Blend(low, coreLow, level), Blend(high, coreHigh, level));
}
