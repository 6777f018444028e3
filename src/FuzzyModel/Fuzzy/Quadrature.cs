namespace FuzzyModel.Fuzzy;

internal static class Quadrature
{
    private const int Steps = 4096;

    /// <summary>Simpson's rule, which is ample for the smooth, bounded curves of membership.</summary>
    public static double Integrate(Func<double, double> curve, double from, double to)
    {
        double step = (to - from) / Steps, sum = curve(from) + curve(to);
        for (int i = 1; i < Steps; i++)
        {
            sum += (i % 2 == 1 ? 4 : 2) * curve(from + (i * step));
        }

        return sum * step / 3;
    }
}
