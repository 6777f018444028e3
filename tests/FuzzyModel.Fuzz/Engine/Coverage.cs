using System.Numerics;
using System.Runtime.InteropServices;
using SharpFuzz.Common;

namespace FuzzyModel.Fuzz.Engine;

/// <summary>Reads the counts that the instrumented library keeps of the edges between its branches.</summary>
internal sealed unsafe class Coverage
{
    private const int MapSize = 1 << 16;

    // For each edge, a bit for every power of two that its count has come to.
    private readonly byte[] _seen = new byte[MapSize];

    public int Edges => _seen.Count(sizes => sizes != 0);

    /// <summary>Must come before any instrumented code runs.</summary>
    public static void CreateMap() => Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(MapSize);

    /// <summary>Whether what ran since the last call did something new.</summary>
    public bool Collect()
    {
        bool isNew = false;
        var words = new Span<ulong>(Trace.SharedMem, MapSize / sizeof(ulong));
        for (int word = 0; word < words.Length; word++)
        {
            if (words[word] != 0)
            {
                isNew |= Record(word * sizeof(ulong));
                words[word] = 0;
            }
        }

        Trace.PrevLocation = 0;
        return isNew;
    }

    private bool Record(int first)
    {
        bool isNew = false;
        for (int edge = first; edge < first + sizeof(ulong); edge++)
        {
            byte count = Trace.SharedMem[edge];
            byte size = (byte)(count == 0 ? 0 : 1 << BitOperations.Log2(count));
            isNew |= (size & ~_seen[edge]) != 0;
            _seen[edge] |= size;
        }

        return isNew;
    }
}
