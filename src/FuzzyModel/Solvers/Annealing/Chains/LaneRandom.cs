using System.Numerics;
using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>Vigna's xorshift128+, with a separate stream in each lane.</summary>
internal sealed class LaneRandom<T>
{
    private const int ExponentAndSignBits = 12;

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
    public Pack<T> Uniform()
    {
        Vector<ulong> older = _older, newer = _newer, bits = older + newer;
        older ^= older << 23;
        _older = newer;
        _newer = older ^ newer ^ (older >>> 18) ^ (newer >>> 5);
        Vector<double> oneToTwo = Vector.AsVectorDouble(bits >>> ExponentAndSignBits) | Vector<double>.One;
        return Pack<T>.From(oneToTwo - Vector<double>.One);
    }

    /// <summary>Symmetric about 0 with tails like Cauchy's: half of the values lie within 1 of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack<T> HeavyTailed() => ((2 * Uniform()) - 1) / (1 - Uniform());
}
