namespace FuzzyModel.Editing;

/// <summary>Cuts pieces into lines: indents each, and breaks those that are too long.</summary>
internal sealed class Wrapper(List<Piece> pieces)
{
    public const int Width = 100;

    private const int Indent = 4;

    // A break further left than this leaves a stub of a line.
    private const int ShortLine = 24;

    // For each open bracket, the indent of the line that opened it.
    private readonly Stack<int> _openers = new();

    public IEnumerable<List<Piece>> Lines()
    {
        for (int first = 0, end; first < pieces.Count; first = end)
        {
            int indent = pieces[first].Spaces = IndentOf(pieces[first]);
            end = EndOfLine(first);
            List<Piece> line = pieces[first..end];
            line.ForEach(piece => Track(piece, indent));
            yield return line;
        }
    }

    private int IndentOf(Piece piece) =>
        !piece.IsInStatement ? 0
        : !_openers.TryPeek(out int outer) ? Indent
        : piece.Token.Closes ? outer
        : outer + Indent;

    private void Track(Piece piece, int indent)
    {
        if (piece.Token.Opens)
        {
            _openers.Push(indent);
        }
        else if (piece.Token.Closes)
        {
            _openers.Pop();
        }
    }

    private int EndOfLine(int first)
    {
        (int Index, (bool IsStub, int Cost) Rank)? best = null;
        int column = pieces[first].Spaces + pieces[first].Text.Length, index = first + 1;
        for (; index < pieces.Count && pieces[index].Breaks == 0; index++)
        {
            Piece piece = pieces[index];
            if (piece.BreakCost is { } cost
                && (best is null || (column < ShortLine, cost).CompareTo(best.Value.Rank) <= 0))
            {
                best = (index, (column < ShortLine, cost));
            }

            // A remark stays with its line, however long it is.
            column += piece.Stop == TabStop.Remark ? 0 : piece.Spaces + piece.Text.Length;
            if (column > Width && best is { Index: var chosen })
            {
                pieces[chosen].Breaks = 1;
                return chosen;
            }
        }

        return index;
    }
}
