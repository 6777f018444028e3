namespace FuzzyModel.Fuzzy;

/// <summary>A bell curve, cut off so that its support is finite.</summary>
internal sealed class GaussShape(double mean, double deviation) : FuzzyNumber
{
    public const double LeastMembership = 0.001;

    // By symmetry of the two ways to slice an area, the mean half-width of the cuts is the area of one half.
    private static readonly double MeanRadius = Quadrature.Integrate(Bell, 0, RadiusAt(0));

    public double Deviation => deviation;

    public override bool IsTolerance => false;

    public override double Centroid => mean;

    internal override Interval ExpectedInterval => Around(MeanRadius);

    public override double Membership(double value) => Support.Contains(value) ? Bell((value - mean) / deviation) : 0;

    public override string ToString() => $"~gauss({List(mean, deviation)})";

    internal override Interval CutAt(double level) => Around(RadiusAt(level));

    private static double Bell(double distance) => Math.Exp(-distance * distance / 2);

    private static double RadiusAt(double level) => Math.Sqrt(-2 * Math.Log(Math.Max(level, LeastMembership)));

    private Interval Around(double radius) => new(mean - (radius * deviation), mean + (radius * deviation));
}
