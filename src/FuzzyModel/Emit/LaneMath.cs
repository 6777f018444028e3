using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace FuzzyModel.Emit;

/// <summary>Every operation, lane by lane. Results may differ from the scalar ones in the last digits.</summary>
internal static class LaneMath
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private static Lanes Undefined => new(double.NaN);

    [MethodImpl(Inline)]
    public static Lanes Min(Lanes a, Lanes b) => Vector.Min(a, b);

    [MethodImpl(Inline)]
    public static Lanes Max(Lanes a, Lanes b) => Vector.Max(a, b);

    [MethodImpl(Inline)]
    public static Lanes Divide(Lanes a, Lanes b) =>
        Vector.ConditionalSelect(Vector.Equals(b, Lanes.Zero), Undefined, a / b);

    public static Lanes Power(Lanes a, Lanes b) => Each(a, b, static (a, b) => ScalarMath.Power(a, b));

    public static Lanes Mod(Lanes a, Lanes b) => Each(a, b, static (a, b) => ScalarMath.Mod(a, b));

    public static Lanes Atan2(Lanes a, Lanes b) => Each(a, b, static (a, b) => ScalarMath.Atan2(a, b));

    public static Lanes Less(Lanes a, Lanes b) => Truth(Vector.LessThan(a, b), a, b);

    public static Lanes LessOrEqual(Lanes a, Lanes b) => Truth(Vector.LessThanOrEqual(a, b), a, b);

    public static Lanes Equal(Lanes a, Lanes b) => Truth(Vector.Equals(a, b), a, b);

    public static Lanes Sqrt(Lanes x) => Vector.SquareRoot(x);

    public static Lanes Cbrt(Lanes x) => Each(x, static x => Math.Cbrt(x));

    // Inlining the long vector routines at each use would make emission many times slower.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Lanes Exp(Lanes x) => Vector.Exp(x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Lanes Log(Lanes x) =>
        Vector.ConditionalSelect(Vector.GreaterThan(x, Lanes.Zero), Vector.Log(x), Undefined);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Lanes Sin(Lanes x) => Vector.Sin(x);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Lanes Cos(Lanes x) => Vector.Cos(x);

    public static Lanes Log10(Lanes x) => Each(x, static x => ScalarMath.Log10(x));

    public static Lanes Tan(Lanes x) => Each(x, static x => Math.Tan(x));

    public static Lanes Asin(Lanes x) => Each(x, static x => Math.Asin(x));

    public static Lanes Acos(Lanes x) => Each(x, static x => Math.Acos(x));

    public static Lanes Atan(Lanes x) => Each(x, static x => Math.Atan(x));

    public static Lanes Sinh(Lanes x) => Each(x, static x => Math.Sinh(x));

    public static Lanes Cosh(Lanes x) => Each(x, static x => Math.Cosh(x));

    public static Lanes Tanh(Lanes x) => Each(x, static x => Math.Tanh(x));

    public static Lanes Abs(Lanes x) => Vector.Abs(x);

    public static Lanes Floor(Lanes x) => Vector.Floor(x);

    public static Lanes Ceil(Lanes x) => Vector.Ceiling(x);

    public static Lanes Round(Lanes x) => Each(x, static x => ScalarMath.Round(x));

    public static Lanes If(Lanes condition, Lanes then, Lanes otherwise) => Vector.ConditionalSelect(
        Vector.IsNaN(condition),
        Undefined,
        Vector.ConditionalSelect(Vector.Equals(condition, Lanes.Zero), otherwise, then));

    private static Lanes Truth(Vector<long> holds, Lanes a, Lanes b) => Vector.ConditionalSelect(
        Vector.IsNaN(a) | Vector.IsNaN(b), Undefined, Vector.AsVectorDouble(holds) & Lanes.One);

    private static Lanes Each(Lanes x, Func<double, double> function)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            ref double value = ref Arithmetic<Lanes>.Lane(ref x, lane);
            value = function(value);
        }

        return x;
    }

    private static Lanes Each(Lanes a, Lanes b, Func<double, double, double> function)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            ref double value = ref Arithmetic<Lanes>.Lane(ref a, lane);
            value = function(value, Arithmetic<Lanes>.Lane(ref b, lane));
        }

        return a;
    }
}
