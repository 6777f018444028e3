using System.Runtime.CompilerServices;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>Steele, Lea and Flood's SplitMix64. Each trial has a stream of its own, whichever thread runs it.</summary>
internal sealed class RandomStream(long seed, long stream)
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private ulong _state = Mix(Mix((ulong)seed + GoldenGamma) + (ulong)stream);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(_state += GoldenGamma);

    /// <summary>In [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>From 0 to <paramref name="count"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => NextDouble() < probability;

    public double Between(double low, double high)
    {
        double share = NextDouble();
        return Math.Clamp(((1 - share) * low) + (share * high), low, high);
    }

    /// <summary>Between two positive numbers, with every order of magnitude as likely.</summary>
    public double Magnitude(double low, double high) => low * Math.Pow(high / low, NextDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
