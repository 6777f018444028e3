using System.Runtime.CompilerServices;

namespace FuzzyModel.Emit;

/// <summary>
/// The operations whose meaning in a model is not that of the one-argument method in <see cref="Math"/>.
/// </summary>
internal static class ScalarMath
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static double Min(double a, double b) => Math.Min(a, b);

    [MethodImpl(Inline)]
    public static double Max(double a, double b) => Math.Max(a, b);

    [MethodImpl(Inline)]
    public static double Divide(double a, double b) => b == 0 ? double.NaN : a / b;

    public static double Power(double a, double b) =>
        double.IsNaN(a) || double.IsNaN(b) || (a == 0 && b < 0) ? double.NaN : Math.Pow(a, b);

    public static double Mod(double a, double b)
    {
        double remainder = a % b;
        return remainder != 0 && remainder < 0 != b < 0 ? remainder + b : remainder;
    }

    public static double Atan2(double a, double b) => Math.Atan2(a + 0.0, b + 0.0);

    public static double Less(double a, double b) => a < b ? 1 : a >= b ? 0 : double.NaN;

    public static double LessOrEqual(double a, double b) => a <= b ? 1 : a > b ? 0 : double.NaN;

    public static double Equal(double a, double b) => a == b ? 1 : a < b || a > b ? 0 : double.NaN;

    [MethodImpl(Inline)]
    public static double Log(double x) => x > 0 ? Math.Log(x) : double.NaN;

    public static double Log10(double x) => x > 0 ? Math.Log10(x) : double.NaN;

    public static double Ceil(double x) => Math.Ceiling(x);

    public static double Round(double x) => Math.Round(x, MidpointRounding.AwayFromZero);

    public static double If(double condition, double then, double otherwise) =>
        double.IsNaN(condition) ? double.NaN : condition != 0 ? then : otherwise;
}
