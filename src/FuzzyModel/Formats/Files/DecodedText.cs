using System.Buffers;
using System.Text;
using System.Text.Unicode;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Files;

/// <summary>The text of a model or a data file.</summary>
/// <param name="Text">Without a byte-order mark, and with accents composed so that equal words compare equal.</param>
/// <param name="IsGuessed">Some bytes were no Unicode, and were read as Windows-1252.</param>
internal readonly record struct DecodedText(string Text, bool IsGuessed)
{
    private const int WesternCodePage = 1252;
    private const int SampleLength = 4096;
    private const int CharactersPerControl = 10;

    /// <exception cref="ModelException">The bytes are no text.</exception>
    public static DecodedText Of(ReadOnlySpan<byte> bytes, string path)
    {
        Encoding? wide = WideEncodingOf(bytes);
        bool isGuessed = wide is null && !Utf8.IsValid(bytes);
        string text = isGuessed ? Mixed(bytes) : (wide ?? Encoding.UTF8).GetString(bytes);

        // Old programs end a text with Ctrl-Z, or pad it with NULs.
        text = text.TrimStart('\uFEFF').TrimEnd('\x1A', '\0');
        return IsBinary(text) || (text.Length == 0 && bytes.Length > sizeof(int))
            ? throw new ModelException(Catalog.BinaryFile(path))
            : new DecodedText(Accents.Composed(text), isGuessed);
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when HasZeroInEachPair(bytes, 1) => Encoding.Unicode,
        _ when HasZeroInEachPair(bytes, 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    // UTF-16 without its mark: digits and separators alone put a zero in most pairs of bytes, always on one side.
    private static bool HasZeroInEachPair(ReadOnlySpan<byte> bytes, int side)
    {
        int pairs = Math.Min(bytes.Length, SampleLength) / 2, lead = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            lead += (bytes[(2 * pair) + side] == 0 ? 1 : 0) - (bytes[(2 * pair) + 1 - side] == 0 ? 1 : 0);
        }

        return 2 * lead > pairs;
    }

    // What is valid UTF-8 stays so, since a stray byte may have been pasted into a good file.
    private static string Mixed(ReadOnlySpan<byte> bytes)
    {
        byte[] allBytes = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(code => (byte)code)];
        string western = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!.GetString(allBytes);
        char[] text = new char[bytes.Length];
        int length = 0;
        while (!bytes.IsEmpty)
        {
            bool isValid = Rune.DecodeFromUtf8(bytes, out Rune rune, out int read) == OperationStatus.Done;
            length += (isValid ? rune : new Rune(western[bytes[0]])).EncodeToUtf16(text.AsSpan(length));
            bytes = bytes[(isValid ? read : 1)..];
        }

        return new string(text, 0, length);
    }

    private static bool IsBinary(string text)
    {
        ReadOnlySpan<char> sample = text.AsSpan(0, Math.Min(text.Length, SampleLength));
        int controls = 0;
        foreach (char character in sample)
        {
            controls += character is < '\t' or (> '\r' and < ' ') ? 1 : 0;
        }

        return sample.Count('\0') > 1 || controls > 1 + (sample.Length / CharactersPerControl);
    }
}
