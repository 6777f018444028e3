using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Decides the white space between the tokens of a sound text, keeping the author's line breaks.</summary>
internal sealed class Spacer(SyntaxTree tree)
{
    private const int RemarkGap = 2;
    private const int MostBreaks = 2;
    private const int CostPerBracket = 10;

    private static readonly Token Nothing = new(TokenKind.Semicolon, 0, 0);

    private readonly string _text = tree.Source.Text;
    private readonly List<Piece> _pieces = [];
    private Token _keyword = Nothing;
    private Token _previous = Nothing;
    private bool _followsSign;
    private bool _mayHaveTable;
    private int _depth;

    private bool IsInStatement => _previous.Kind != TokenKind.Semicolon;

    private bool FollowsOperand => _previous.EndsOperand;

    public List<Piece> Pieces(CancellationToken cancellation)
    {
        foreach (Token token in tree.Tokens.Concat(tree.Comments).OrderBy(token => token.Start))
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<char> gap =
                _text.AsSpan()[(_pieces is [.., var last] ? last.Token.End : token.Start)..token.Start];
            int breaks = Math.Min(MostBreaks, gap.Count('\n') + gap.Count('\r') - gap.Count("\r\n"));
            _pieces.Add(
                token.Kind == TokenKind.Comment ? Comment(token, breaks, gap.Length) : Code(token, breaks, gap.Length));
        }

        return _pieces;
    }

    private Piece Comment(Token token, int breaks, int gap)
    {
        string text = tree.SpanOf(token).Text.TrimEnd(' ', '\t');
        bool isRemark = breaks == 0 && _pieces.Count > 0 && text is not ['/', '*', ..];
        return new Piece(token, text)
        {
            Breaks = breaks,
            Spaces = isRemark ? RemarkGap : 1,
            IsInStatement = IsInStatement,
            Stop = isRemark ? TabStop.Remark : TabStop.None,
            IsPadded = gap > RemarkGap,
            WrittenColumn = isRemark ? tree.SpanOf(token).Position.Column - 1 : 0,
        };
    }

    private Piece Code(Token token, int breaks, int gap)
    {
        bool followsComment = _pieces is [.., { Token.Kind: TokenKind.Comment }];
        if (!IsInStatement)
        {
            (_keyword, _mayHaveTable) = (token, token.Kind == TokenKind.Param && HasSeveralLines(token));
        }

        var piece = new Piece(token, tree.SpanOf(token).Text)
        {
            Breaks = token.Kind == TokenKind.Semicolon ? (followsComment ? breaks : 0)
                : IsInStatement || breaks > 0 ? breaks
                : _pieces.Count > 0 ? 1
                : 0,
            Spaces = followsComment ? 1 : IsTight(token, gap) ? 0 : IsTableColumn ? Math.Max(1, gap) : 1,
            IsInStatement = IsInStatement,
            BreakCost = IsInStatement ? (CostPerBracket * _depth) + BreakCost(token) : null,
            Stop = _depth > 0 ? TabStop.None : StopAt(token),
            IsPadded = breaks == 0 && gap > 1,
            StartsBody = StartsBody(token),
        };
        _followsSign = token.Kind is TokenKind.Plus or TokenKind.Minus && !FollowsOperand;
        (_previous, _depth) = (token, _depth + token.Nesting);
        return piece;
    }

    private bool HasSeveralLines(Token first)
    {
        int last = tree.IndexAfter(first.Start);
        while (!tree.EndsStatement(last + 1))
        {
            last++;
        }

        return _text.AsSpan()[first.Start..tree.Tokens[last].End].ContainsAny('\r', '\n');
    }

    // The author may have lined up the columns of a parameter's table.
    private bool IsTableColumn =>
        _mayHaveTable && _depth > 0 && _previous.Kind is TokenKind.Comma or TokenKind.Colon;

    private bool IsTight(Token token, int gap) => (_previous.Kind, token.Kind) switch
    {
        (TokenKind.Dots, TokenKind.Number) => _text[token.Start] != '.',

        // The binder takes '+-' for a slip of '+/-', and with a space it would become a sum.
        (TokenKind.Plus, TokenKind.Minus) when gap == 0 => true,
        (TokenKind.Name, TokenKind.OpenParen or TokenKind.OpenBracket) => true,
        (_, TokenKind.Comma or TokenKind.Colon or TokenKind.Semicolon or TokenKind.Percent) => true,
        (TokenKind.Tilde, _) => true,
        _ when _previous.Opens => gap == 0 || !(_mayHaveTable && token.Kind == TokenKind.Number),
        _ => token.Closes || _followsSign || BindsTightly(_previous) || BindsTightly(token),
    };

    private static bool BindsTightly(Token token) =>
        token.Kind is TokenKind.Times or TokenKind.Divide or TokenKind.Power or TokenKind.Dots;

    private TabStop StopAt(Token token) =>
        _previous.Kind == TokenKind.Colon ? TabStop.Body
        : token.Kind == TokenKind.Assign && !_keyword.StartsRow ? TabStop.Definition
        : TabStop.None;

    private bool StartsBody(Token token) => _depth == 0 && (_previous.Kind == TokenKind.Colon
        || (_previous.Kind == TokenKind.Assign && !_keyword.StartsRow && !token.Opens));

    // A line breaks before an operator and after a separator, and at the loosest one that there is.
    private int? BreakCost(Token token) => token.Kind switch
    {
        TokenKind.Assign when !_keyword.StartsRow && _depth == 0 => null,
        TokenKind.For or TokenKind.Where or TokenKind.Then or TokenKind.Else => 0,
        _ when _previous.Kind == TokenKind.Comma && !token.Closes => 1,
        TokenKind.Or or TokenKind.And => 2,
        _ when token.IsComparison => 3,
        TokenKind.Plus or TokenKind.Minus when FollowsOperand => 4,
        _ when StartsBody(token) => 5,
        TokenKind.Times or TokenKind.Divide => CostPerBracket + 6,
        _ => null,
    };
}
