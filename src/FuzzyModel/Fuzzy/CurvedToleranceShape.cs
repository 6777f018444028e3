namespace FuzzyModel.Fuzzy;

/// <summary>A tolerance whose membership is a rising curve of the linear membership, here called the share.</summary>
internal abstract class CurvedToleranceShape(double wanted, double limit) : FuzzyNumber
{
    public double Wanted { get; } = wanted;

    public double Limit { get; } = limit;

    public override bool IsTolerance => true;

    public override double Centroid =>
        Blend(Limit, Wanted, Quadrature.Integrate(share => share * Curve(share), 0, 1) / Area);

    internal override Interval ExpectedInterval => Interval.Between(Wanted, Blend(Wanted, Limit, Area));

    private double Area => Quadrature.Integrate(Curve, 0, 1);

    public override double Membership(double value) =>
        value == Wanted ? 1
        : Support.Contains(value) ? Math.Clamp(Curve((value - Limit) / (Wanted - Limit)), 0, 1)
        : 0;

    internal override Interval CutAt(double level) =>
        Interval.Between(Wanted, Blend(Limit, Wanted, level is 0 or 1 ? level : ShareAt(level)));

    protected abstract double Curve(double share);

    /// <summary>The inverse of <see cref="Curve"/>.</summary>
    protected abstract double ShareAt(double level);
}
