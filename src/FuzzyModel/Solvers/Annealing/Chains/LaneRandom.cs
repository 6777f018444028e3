using System.Numerics;
using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>Vigna's xorshift128+, with a separate stream in each lane.</summary>
internal sealed class LaneRandom<T>
{
    private const int ExponentAndSignBits = 12;
    private const int MantissaBits = 52;
    private const int ExponentBias = 1023;
    private const double TwoTo52 = 1L << MantissaBits;
    private const double LogOfTwo = 0.6931471805599453;

    private Vector<ulong> _older;
    private Vector<ulong> _newer;

    public LaneRandom(RandomStream seeds)
    {
        for (int lane = 0; lane < Vector<ulong>.Count; lane++)
        {
            _older = _older.WithElement(lane, seeds.NextBits());
            _newer = _newer.WithElement(lane, seeds.NextBits() | 1);
        }
    }

    /// <summary>In [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack<T> Uniform() => Pack<T>.From(OneToTwo() - Vector<double>.One);

    /// <summary>
    /// Exponentially distributed with mean 1: minus the logarithm of a uniform number, to about 1e-6.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack<T> Exponential()
    {
        // The exponent's bits become a number when they are laid into the mantissa of 2^52.
        Vector<ulong> bits = Vector.AsVectorUInt64(new Vector<double>(2) - OneToTwo());
        Pack<T> biased = Pack<T>.From(Vector.AsVectorDouble(bits >>> MantissaBits) | new Vector<double>(TwoTo52));
        Pack<T> mantissa = Pack<T>.From(WithExponentZero((bits << ExponentAndSignBits) >>> ExponentAndSignBits));

        // The series of log(m) = 2 atanh((m - 1)/(m + 1)).
        Pack<T> ratio = (mantissa - 1) / (mantissa + 1), square = ratio * ratio;
        Pack<T> tail = (2.0 / 5) + (square * ((2.0 / 7) + (square * (2.0 / 9))));
        Pack<T> logOfMantissa = ratio * (2 + (square * ((2.0 / 3) + (square * tail))));
        return ((TwoTo52 + ExponentBias - biased) * LogOfTwo) - logOfMantissa;
    }

    /// <summary>Symmetric about 0 with tails like Cauchy's: half of the values lie within 1 of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack<T> HeavyTailed() => ((2 * Uniform()) - 1) / (1 - Uniform());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> WithExponentZero(Vector<ulong> mantissa) =>
        Vector.AsVectorDouble(mantissa) | Vector<double>.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> OneToTwo()
    {
        Vector<ulong> older = _older, newer = _newer, bits = older + newer;
        older ^= older << 23;
        _older = newer;
        _newer = older ^ newer ^ (older >>> 18) ^ (newer >>> 5);
        return WithExponentZero(bits >>> ExponentAndSignBits);
    }
}
