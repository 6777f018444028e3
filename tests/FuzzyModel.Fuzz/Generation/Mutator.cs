using System.Text;

namespace FuzzyModel.Fuzz.Generation;

/// <summary>Makes an input from those of a corpus by a few random edits, mostly to words or lines.</summary>
internal sealed class Mutator(params string[] vocabulary)
{
    private const int MostBytes = 2_048;

    private static readonly string[] Troublemakers =
    [
        "0", "-0", "-1", "0.5", "1e308", "-1e308", "1e309", "5e-324", "1e30", "1e-30", "2147483647", "2147483648",
        "-2147483649", "9007199254740993", "99999999999999999999", "1e", ".", "NaN", "inf", "-Infinity", "\0", "\r",
        "\n", "\t", " ", "\"", "\\", "\uFEFF", "\u00A0", "\u2028", "\u202E", "\u001B[2J", "é", "e\u0301", "𝑥", "٣", "−",
    ];

    private readonly byte[][] _words = [.. Troublemakers.Concat(vocabulary).Select(Encoding.UTF8.GetBytes)];

    public byte[] Vary(Random random, IReadOnlyList<byte[]> corpus)
    {
        // Of two, the shorter: it runs faster, and an edit is likelier to hit what matters in it.
        (byte[] one, byte[] other) = (random.Pick(corpus), random.Pick(corpus));
        byte[] input = one.Length <= other.Length ? one : other;
        do
        {
            input = Edit(random, input, random.Pick(corpus));
        }
        while (random.OneIn(2));
        return input.Length > MostBytes ? input[..MostBytes] : input;
    }

    private static bool IsInWord(byte value) => char.IsAsciiLetterOrDigit((char)value) || value is (byte)'.' or > 127;

    private static bool IsInLine(byte value) => value != '\n';

    // A random byte, and its neighbours for as long as they are of the same kind.
    private static Range Run(Random random, byte[] input, Func<byte, bool> belongs)
    {
        int start = random.Next(input.Length), end = Math.Min(start + 1, input.Length);
        while (start > 0 && belongs(input[start]) && belongs(input[start - 1]))
        {
            start--;
        }

        while (end < input.Length && belongs(input[start]) && belongs(input[end]))
        {
            end++;
        }

        return start..end;
    }

    private static byte[] Replace(byte[] input, Range old, ReadOnlySpan<byte> fresh) =>
        [.. input.AsSpan(..old.Start), .. fresh, .. input.AsSpan(old.End..)];

    private byte[] Edit(Random random, byte[] input, byte[] donor)
    {
        Range word = Run(random, input, IsInWord), line = Run(random, input, IsInLine);
        int anywhere = random.Next(input.Length + 1);
        Range stretch = anywhere..Math.Min(input.Length, anywhere + random.Next(1, 12));
        return random.Next(13) switch
        {
            0 or 1 => Replace(input, word, random.Pick(_words)),
            2 => Replace(input, word.End..word.End, random.Pick(_words)),
            3 or 4 => Replace(input, word, input.AsSpan(Run(random, input, IsInWord))),
            5 => Replace(input, word, donor.AsSpan(Run(random, donor, IsInWord))),
            6 => Replace(input, random.Pick(word, stretch), []),
            7 => Replace(input, line, []),
            8 => Replace(input, line.Start..line.Start, [.. input.AsSpan(Run(random, input, IsInLine)), (byte)'\n']),
            9 => Replace(input, line.Start..line.Start, [.. donor.AsSpan(Run(random, donor, IsInLine)), (byte)'\n']),
            10 => Replace(input, anywhere..Math.Min(anywhere + 1, input.Length), [(byte)random.Next(256)]),
            11 => Replace(input, word.Start..word.Start, input.AsSpan(stretch)),
            _ => Replace(input, anywhere.., donor.AsSpan(random.Next(donor.Length + 1))),
        };
    }
}
