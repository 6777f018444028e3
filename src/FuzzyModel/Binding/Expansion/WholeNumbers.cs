namespace FuzzyModel.Binding;

internal static class WholeNumbers
{
    // From 2^53 on, doubles skip whole numbers.
    private const double FirstInexact = 1L << 53;

    // Arithmetic on decimals, such as 0.1*30, misses a whole number by about this share of it.
    private const double RoundingNoise = 1e-14;

    public static bool IsExact(double number) => double.IsInteger(number) && Math.Abs(number) < FirstInexact;

    public static double AtLeast(double bound) => Math.Ceiling(WithoutNoise(bound));

    public static double AtMost(double bound) => Math.Floor(WithoutNoise(bound));

    private static double WithoutNoise(double number) =>
        Math.Abs(number - Math.Round(number)) <= RoundingNoise * Math.Abs(number) ? Math.Round(number) : number;
}
