namespace FuzzyModel.Fuzzy;

internal sealed class HyperbolicShape(double wanted, double limit) : CurvedToleranceShape(wanted, limit)
{
    public const double Steepness = 6;

    /// <summary>What the hyperbolic tangent reaches at the ends, which the curve is stretched from.</summary>
    public static readonly double Reach = Math.Tanh(Steepness / 2);

    public override string ToString() => $"~hyperbolic({Arrow(Wanted, Limit)})";

    protected override double Curve(double share) => (1 + (Math.Tanh(Steepness * (share - 0.5)) / Reach)) / 2;

    protected override double ShareAt(double level) => 0.5 + (Math.Atanh(((2 * level) - 1) * Reach) / Steepness);
}
