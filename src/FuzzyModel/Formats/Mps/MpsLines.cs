using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Mps;

/// <summary>Steps through the lines of an MPS file that are neither empty nor comments, split into fields.</summary>
internal sealed class MpsLines(SourceText source, bool fixedColumns, CancellationToken cancellation)
{
    private const int MostFields = 6;
    private const int CardWidth = 72;

    // Where the fields of fixed MPS start and end, counted from 0. Beyond the card's width is its serial number.
    private static readonly (int Start, int End)[] Columns = [(1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61)];

    private readonly List<SourceSpan> _fields = [];
    private int _next;

    /// <summary>The current line, without its line end.</summary>
    public SourceSpan Line { get; private set; }

    public int Count => _fields.Count;

    public bool IsIndented => FileText.IsBlank(Line.Chars()[0]);

    /// <summary>True if nothing but blanks follows the line.</summary>
    public bool IsLast => source.Text.AsSpan(Line.End).IsWhiteSpace();

    public bool IsObjectiveNegated { get; private set; }

    public SourceSpan End => FileText.EndOf(source);

    public SourceSpan this[int field] => _fields[field];

    /// <summary>Moves to the next line and splits it at blanks.</summary>
    public bool MoveNext()
    {
        _fields.Clear();
        while (_fields.Count == 0 && _next < source.Text.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = source.Text.AsSpan(_next).IndexOfAny('\r', '\n');
            Line = new SourceSpan(source, _next, length < 0 ? source.Text.Length - _next : length);
            _next = Line.End + 1;
            if (Line.Chars() is ['*', ..])
            {
                IsObjectiveNegated |= Line.Chars().StartsWith(MpsReader.NegatedObjectiveComment);
            }
            else
            {
                SplitAtBlanks();
            }
        }

        return _fields.Count > 0;
    }

    /// <summary>In a fixed file, splits the line again by column. Empty fields are left out.</summary>
    public void SplitAsData(string layout)
    {
        if (!fixedColumns)
        {
            return;
        }

        _fields.Clear();
        int previousEnd = 0;
        foreach ((int start, int end) in Columns)
        {
            SourceSpan field = Trimmed(start, end);
            Require(Trimmed(previousEnd, start).Length == 0, layout);
            if (field.Chars() is ['$', ..] && _fields.Count >= 2)
            {
                return;
            }

            _fields.AddRange(field.Length > 0 ? [field] : []);
            previousEnd = end;
        }

        Require(Trimmed(previousEnd, CardWidth).Length == 0, layout);
    }

    public void Require(bool isWellFormed, string layout)
    {
        if (!isWellFormed)
        {
            throw new ModelException(Catalog.MpsLineMalformed(Trimmed(0, Line.Length), layout));
        }
    }

    // One field too many is enough to tell that the line is wrong.
    private void SplitAtBlanks()
    {
        ReadOnlySpan<char> text = Line.Chars();
        for (int end = 0; end < text.Length && _fields.Count <= MostFields; end++)
        {
            int start = end;
            while (end < text.Length && !FileText.IsBlank(text[end]))
            {
                end++;
            }

            if (text[start..end] is "$")
            {
                return;
            }

            if (end > start)
            {
                _fields.Add(new SourceSpan(source, Line.Start + start, end - start));
            }
        }
    }

    private SourceSpan Trimmed(int start, int end)
    {
        end = Math.Min(end, Line.Length);
        ReadOnlySpan<char> text = Line.Chars()[Math.Min(start, end)..end].TrimStart();
        return new SourceSpan(source, Line.Start + end - text.Length, text.TrimEnd().Length);
    }
}
