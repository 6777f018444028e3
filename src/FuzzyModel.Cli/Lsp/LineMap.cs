namespace FuzzyModel.Cli.Lsp;

/// <summary>Turns offsets into the protocol's positions and back. LF, CRLF and CR each end a line.</summary>
internal sealed class LineMap
{
    private readonly string _text;
    private readonly List<int> _starts = [0];

    public LineMap(string text)
    {
        _text = text;
        for (int offset = 0; offset < text.Length; offset++)
        {
            if (text.AsSpan(offset) is ['\n', ..] or ['\r'] or ['\r', not '\n', ..])
            {
                _starts.Add(offset + 1);
            }
        }
    }

    /// <summary>A position beyond the end of its line or of the text is at that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line >= _starts.Count)
        {
            return _text.Length;
        }

        int start = _starts[Math.Max(0, position.Line)], length = _text.AsSpan(start).IndexOfAny('\r', '\n');
        return start + Math.Clamp(position.Character, 0, length < 0 ? _text.Length - start : length);
    }

    public Span SpanOf(TextRange range) => new(PositionOf(range.Start), PositionOf(range.End));

    private Position PositionOf(int offset)
    {
        int found = _starts.BinarySearch(offset), line = found >= 0 ? found : ~found - 1;
        return new Position(line, offset - _starts[line]);
    }
}
