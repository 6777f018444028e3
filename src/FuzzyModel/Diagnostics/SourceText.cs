namespace FuzzyModel.Diagnostics;

/// <summary>The decoded text of a model or data file. LF, CRLF and CR each end a line.</summary>
internal sealed class SourceText(string path, string text)
{
    private int[]? _lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text;

    private int[] LineStarts => _lineStarts ??= FindLineStarts(Text);

    /// <summary>The line and column of an offset, both counted from 1. Columns count UTF-16 units.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }

    /// <summary>A line's text without its line end.</summary>
    public ReadOnlySpan<char> Line(int line)
    {
        int end = line < LineStarts.Length ? LineStarts[line] : Text.Length;
        return Text.AsSpan()[LineStarts[line - 1]..end].TrimEnd("\r\n");
    }

    private static int[] FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (int offset = 0; offset < text.Length; offset++)
        {
            bool loneReturn = text[offset] == '\r' && (offset + 1 == text.Length || text[offset + 1] != '\n');
            if (text[offset] == '\n' || loneReturn)
            {
                starts.Add(offset + 1);
            }
        }

        return [.. starts];
    }
}
