using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Lanes = System.Numerics.Vector<double>;

namespace FuzzyModel.Emit;

/// <summary>
/// A <see cref="double"/> or a vector of them, so that one loop serves both; the JIT keeps only the branch for its
/// type. A comparison gives a mask, which has all bits set in the lanes where it holds.
/// </summary>
internal readonly struct Pack<T>(T value)
{
    public readonly T Value = value;

    public static int Count
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(T) == typeof(double) ? 1 : Lanes.Count;
    }

    private double One
    {
        [MethodImpl(AggressiveInlining)]
        get => Unsafe.BitCast<T, double>(Value);
    }

    private Lanes Many
    {
        [MethodImpl(AggressiveInlining)]
        get => Unsafe.BitCast<T, Lanes>(Value);
    }

    public double this[int lane] => typeof(T) == typeof(double) ? One : Many[lane];

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Pack<T>(double value) =>
        typeof(T) == typeof(double) ? Of(value) : Of(new Lanes(value));

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator +(Pack<T> a, Pack<T> b) =>
        typeof(T) == typeof(double) ? Of(a.One + b.One) : Of(a.Many + b.Many);

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator -(Pack<T> a, Pack<T> b) =>
        typeof(T) == typeof(double) ? Of(a.One - b.One) : Of(a.Many - b.Many);

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator *(Pack<T> a, Pack<T> b) =>
        typeof(T) == typeof(double) ? Of(a.One * b.One) : Of(a.Many * b.Many);

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator /(Pack<T> a, Pack<T> b) =>
        typeof(T) == typeof(double) ? Of(a.One / b.One) : Of(a.Many / b.Many);

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator <(Pack<T> a, Pack<T> b) =>
        typeof(T) == typeof(double) ? Mask(a.One < b.One) : Of(Vector.LessThan<double>(a.Many, b.Many));

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator >(Pack<T> a, Pack<T> b) => b < a;

    /// <summary>For masks.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Pack<T> operator |(Pack<T> a, Pack<T> b) =>
        typeof(T) == typeof(double) ? Mask(a.IsSet | b.IsSet) : Of(a.Many | b.Many);

    private bool IsSet
    {
        [MethodImpl(AggressiveInlining)]
        get => Unsafe.BitCast<T, long>(Value) != 0;
    }

    /// <summary>The first lanes of a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Pack<T> From(Lanes lanes) => typeof(T) == typeof(double) ? Of(lanes[0]) : Of(lanes);

    [MethodImpl(AggressiveInlining)]
    public static Pack<T> Load(double[] source, int at) =>
        typeof(T) == typeof(double) ? Of(source[at]) : Of(new Lanes(source, at));

    [MethodImpl(AggressiveInlining)]
    public void Store(double[] target, int at)
    {
        if (typeof(T) == typeof(double))
        {
            target[at] = One;
        }
        else
        {
            Many.CopyTo(target, at);
        }
    }

    /// <summary>Chooses by this mask.</summary>
    [MethodImpl(AggressiveInlining)]
    public Pack<T> Select(Pack<T> whereSet, Pack<T> elsewhere) => typeof(T) == typeof(double)
        ? (IsSet ? whereSet : elsewhere)
        : Of(Vector.ConditionalSelect(Many, whereSet.Many, elsewhere.Many));

    [MethodImpl(AggressiveInlining)]
    public Pack<T> IsUndefined() => typeof(T) == typeof(double) ? Mask(double.IsNaN(One)) : Of(Vector.IsNaN(Many));

    [MethodImpl(AggressiveInlining)]
    public Pack<T> Clamp(Pack<T> low, Pack<T> high) => typeof(T) == typeof(double)
        ? Of(double.MinNative(double.MaxNative(One, low.One), high.One))
        : Of(Vector.MinNative(Vector.MaxNative(Many, low.Many), high.Many));

    [MethodImpl(AggressiveInlining)]
    public Pack<T> Floor() => typeof(T) == typeof(double) ? Of(Math.Floor(One)) : Of(Vector.Floor(Many));

    [MethodImpl(AggressiveInlining)]
    public double Sum() => typeof(T) == typeof(double) ? One : Vector.Sum(Many);

    [MethodImpl(AggressiveInlining)]
    private static Pack<T> Of(double one) => new(Unsafe.BitCast<double, T>(one));

    [MethodImpl(AggressiveInlining)]
    private static Pack<T> Of(Lanes many) => new(Unsafe.BitCast<Lanes, T>(many));

    [MethodImpl(AggressiveInlining)]
    private static Pack<T> Mask(bool holds) => new(Unsafe.BitCast<long, T>(holds ? -1L : 0L));
}
