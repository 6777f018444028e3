using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>What differs between code for a <see cref="double"/> and for a vector of them.</summary>
internal static class Arithmetic<T>
{
    private static readonly MethodInfo?[] Methods = new MethodInfo?[(int)Operation.Call];

    public static bool IsScalar => typeof(T) == typeof(double);

    public static int Lanes => IsScalar ? 1 : Vector<double>.Count;

    /// <summary>A value with this number in every lane.</summary>
    public static T Broadcast(double value) =>
        IsScalar ? Unsafe.BitCast<double, T>(value) : Unsafe.BitCast<Vector<double>, T>(new Vector<double>(value));

    public static ref double Lane(ref T value, int lane) => ref Unsafe.Add(ref Unsafe.As<T, double>(ref value), lane);

    /// <summary>
    /// The method named after the operation; for doubles, <see cref="Math"/> has those we need not define.
    /// </summary>
    public static MethodInfo MethodOf(Operation operation) => Methods[(int)operation] ??=
        (IsScalar ? typeof(ScalarMath) : typeof(LaneMath)).GetMethod(operation.ToString())
        ?? typeof(Math).GetMethod(operation.ToString(), [typeof(double)])
        ?? throw new ArgumentOutOfRangeException(nameof(operation));
}
