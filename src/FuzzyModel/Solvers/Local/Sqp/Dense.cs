using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>
/// Arithmetic on short vectors. Each comes from <see cref="Vector"/> and is zero past its length, so the loops run
/// over whole machine vectors with no tail.
/// </summary>
internal static class Dense
{
    public static double[] Vector(int capacity) => new double[Padded(capacity)];

    public static double[][] Vectors(int count, int capacity) =>
        [.. Enumerable.Range(0, count).Select(_ => Vector(capacity))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(double[] a, double[] b, int length)
    {
        Vector<double> sum = default;
        for (int i = 0; i < length; i += Vector<double>.Count)
        {
            sum += Load(a, i) * Load(b, i);
        }

        return System.Numerics.Vector.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double[] target, double factor, double[] source, int length)
    {
        var factors = new Vector<double>(factor);
        for (int i = 0; i < length; i += Vector<double>.Count)
        {
            Store(target, i, Load(target, i) + (factors * Load(source, i)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SetScaled(double[] target, double factor, double[] source, int length)
    {
        var factors = new Vector<double>(factor);
        for (int i = 0; i < length; i += Vector<double>.Count)
        {
            Store(target, i, factors * Load(source, i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear(double[] target, int length)
    {
        for (int i = 0; i < length; i += Vector<double>.Count)
        {
            Store(target, i, default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(double[] a, double[] b, double cosine, double sine, int length)
    {
        for (int i = 0; i < length; i += Vector<double>.Count)
        {
            (Vector<double> first, Vector<double> second) = (Load(a, i), Load(b, i));
            Store(a, i, (cosine * first) + (sine * second));
            Store(b, i, (cosine * second) - (sine * first));
        }
    }

    private static int Padded(int length) =>
        (length + Vector<double>.Count) / Vector<double>.Count * Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(double[] array, int index) =>
        System.Numerics.Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(array), (nuint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(double[] array, int index, Vector<double> value) =>
        value.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(array), (nuint)index);
}
