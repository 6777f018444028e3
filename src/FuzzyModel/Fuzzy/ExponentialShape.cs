namespace FuzzyModel.Fuzzy;

internal sealed class ExponentialShape(double wanted, double limit, double steepness)
    : CurvedToleranceShape(wanted, limit)
{
    /// <summary>Below this the formula cancels to noise, and the straight line is nearer the truth.</summary>
    public const double LeastSteepness = 1e-7;

    public double Steepness => steepness;

    public override string ToString() => $"~exp({Arrow(Wanted, Limit)}, {List(steepness)})";

    // A negative steepness is the positive curve turned about its centre, which cannot overflow.
    protected override double Curve(double share) =>
        steepness > 0 ? Concave(share, steepness) : 1 - Concave(1 - share, -steepness);

    protected override double ShareAt(double level) =>
        steepness > 0 ? ConcaveInverse(level, steepness) : 1 - ConcaveInverse(1 - level, -steepness);

    private static double Concave(double share, double rate) => (1 - Math.Exp(-rate * share)) / (1 - Math.Exp(-rate));

    private static double ConcaveInverse(double level, double rate) =>
        -Math.Log(1 - (level * (1 - Math.Exp(-rate)))) / rate;
}
