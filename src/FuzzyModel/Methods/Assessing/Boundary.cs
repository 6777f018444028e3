namespace FuzzyModel.Methods.Assessing;

internal static class Boundary
{
    private const double Resolution = 1e-13;

    /// <summary>
    /// The highest argument at which a rising excess is not positive, taking for granted that it is not at
    /// <paramref name="low"/>. False position, which settles a straight line at once, guarded by bisection.
    /// </summary>
    public static double Highest(Func<double, double> excess, double low, double high)
    {
        double above = excess(high);
        if (above <= 0)
        {
            return high;
        }

        double below = Math.Min(excess(low), 0), earlierWidth = high - low;
        for (int step = 1; high - low > 2 * Resolution; step++)
        {
            double share = below / (below - above);
            if (step % 3 == 0)
            {
                share = high - low > earlierWidth / 4 ? 0.5 : share;
                earlierWidth = high - low;
            }

            share = double.IsFinite(above) && double.IsFinite(share) ? share : 0.5;
            double guess = Math.Clamp(
                low + (share * (high - low)), low + Resolution, Math.Max(high - Resolution, low + Resolution));
            double value = excess(guess);
            (low, below, high, above) = value <= 0 ? (guess, value, high, above) : (low, below, guess, value);
        }

        return low;
    }
}
