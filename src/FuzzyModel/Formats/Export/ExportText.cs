using System.Globalization;

namespace FuzzyModel.Formats.Export;

/// <summary>Buffers the text of an export and tracks its column. Lines end in LF on every platform.</summary>
internal sealed class ExportText(TextWriter writer, CancellationToken cancellation)
{
    private const int Capacity = 1 << 15;
    private const int LongestNumber = 32;

    private readonly char[] _buffer = new char[Capacity];
    private int _length;
    private long _lineStart;

    /// <summary>How many characters the current line has so far.</summary>
    public long Column => _length - _lineStart;

    public ExportText Add(ReadOnlySpan<char> text)
    {
        while (text.Length > Capacity - _length)
        {
            int room = Capacity - _length;
            Add(text[..room]).Flush();
            text = text[room..];
        }

        text.CopyTo(_buffer.AsSpan(_length));
        _length += text.Length;
        return this;
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public ExportText Add(double value)
    {
        if (Capacity - _length < LongestNumber)
        {
            Flush();
        }

        // Most coefficients are whole, and those format several times faster.
        Span<char> room = _buffer.AsSpan(_length);
        _ = (int)value == value
            ? ((int)value).TryFormat(room, out int written, default, CultureInfo.InvariantCulture)
            : value.TryFormat(room, out written, default, CultureInfo.InvariantCulture);
        _length += written;
        return this;
    }

    /// <summary>Adds spaces up to a column, and at least one.</summary>
    public ExportText Tab(int column)
    {
        const string Spaces = "                ";
        return Add(Spaces.AsSpan(0, (int)Math.Clamp(column - Column, 1, Spaces.Length)));
    }

    /// <summary>Adds the text and ends the line.</summary>
    public ExportText Line(ReadOnlySpan<char> text = default)
    {
        Add(text).Add("\n");
        _lineStart = _length;
        return this;
    }

    public void Flush()
    {
        cancellation.ThrowIfCancellationRequested();
        writer.Write(_buffer, 0, _length);
        (_lineStart, _length) = (_lineStart - _length, 0);
    }
}
