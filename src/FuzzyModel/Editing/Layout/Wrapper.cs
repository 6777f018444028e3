using FuzzyModel.Syntax;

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

    // Set while the current line is the rest of one that was too long.
    private int? _costOfLastWrap;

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
        int column = pieces[first].Width, index = first + 1;
        for (; index < pieces.Count && (pieces[index].Breaks == 0 || Rejoins(index)); index++)
        {
            Piece piece = pieces[index];
            piece.Breaks = 0;
            if (RankOf(index, column) is { } rank && (best is null || rank.CompareTo(best.Value.Rank) <= 0))
            {
                best = (index, rank);
            }

            column += piece.Width;
            if (column > Width && best is { Index: var chosen })
            {
                (pieces[chosen].Breaks, _costOfLastWrap) = (1, pieces[chosen].BreakCost);
                return chosen;
            }
        }

        _costOfLastWrap = null;
        return index;
    }

    // Best of all is a break after which the whole body has a line of its own.
    private (bool IsStub, int Cost)? RankOf(int index, int column) =>
        pieces[index].BreakCost is not { } cost ? null
        : pieces[index].StartsBody && FitsOneLine(index) ? (false, int.MinValue)
        : (column < ShortLine, cost);

    private bool FitsOneLine(int first)
    {
        int column = Indent + pieces[first].Text.Length, index = first + 1;
        for (; index < pieces.Count && pieces[index].Breaks == 0 && column <= Width; index++)
        {
            column += pieces[index].Width;
        }

        return column <= Width;
    }

    // What is left of a wrapped line runs on into the next, unless the author broke that at a looser place.
    private bool Rejoins(int index)
    {
        (Piece previous, Piece piece) = (pieces[index - 1], pieces[index]);
        return piece is { Breaks: 1, IsInStatement: true, Spaces: <= 1, Token.Closes: false }
            && (piece.BreakCost ?? int.MaxValue) >= _costOfLastWrap
            && !previous.Token.Opens
            && previous.Token.Kind != TokenKind.Comment
            && piece.Token.Kind != TokenKind.Comment;
    }
}
