using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>
/// Says what is missing between two operands that stand side by side, the second starting at a token.
/// </summary>
internal sealed class GapExplainer(TokenList tokens, StatementExtent extent, int at)
{
    private readonly int _left = StartOfLeft(tokens, extent.First, at - 1);
    private readonly int? _openBracket = tokens.OpenBracketAt(at, extent.First);

    private Token Keyword => tokens[extent.First];

    private bool FollowsKeyword =>
        Keyword.StartsStatement && _left == extent.First + (Keyword.Kind == TokenKind.Subject ? 2 : 1);

    /// <param name="wanted">What the grammar asks for there.</param>
    public Diagnostic? Explain(string wanted)
    {
        if (!tokens[at - 1].EndsOperand || !(tokens[at].StartsOperand || tokens[at].Opens))
        {
            return null;
        }

        if (_openBracket is null && tokens.StartsLine(at) && !FollowsKeyword)
        {
            return Catalog.MissingSemicolon(tokens.After(at - 1));
        }

        return FollowsKeyword && tokens[_left].Kind == TokenKind.Name ? AfterFirstName() : InExpression(wanted);
    }

    private static int StartOfLeft(TokenList tokens, int first, int last)
    {
        int start = tokens[last].Closes ? tokens.OpenBracketAt(last, first) ?? last : last;
        start -= start < last && start > first && tokens[start - 1].Kind == TokenKind.Name ? 1 : 0;
        return start > first && tokens[start - 1].Kind == TokenKind.Tilde ? start - 1 : start;
    }

    private Diagnostic? AfterFirstName() => Keyword.Kind switch
    {
        TokenKind.Var when tokens[at].Kind == TokenKind.Name => Catalog.MissingComma(tokens.After(at - 1)),
        TokenKind.Param or TokenKind.Set or TokenKind.Let =>
            Catalog.Unexpected(tokens.SpanOf(at), "'='", tokens.SpanOf(_left, at - 1), atEnd: false),
        _ when !Keyword.StartsRow || extent.HasLabel => null,
        _ when tokens[at - 1].Kind == TokenKind.CloseParen => InExpression("';'"),
        _ => Catalog.MissingColon(tokens.SpanOf(_left, at - 1), tokens.SpanOf(at, EndOfRight())),
    };

    private Diagnostic? InExpression(string wanted)
    {
        // GAMS and OPL write sum(i in S) x[i].
        if (tokens.TextOf(_left) is "sum" or "prod" && tokens[_left + 3].Kind == TokenKind.In)
        {
            return Catalog.NotWrittenSo(tokens.SpanOf(at), Habit.SumPrefix);
        }

        bool multiplies = tokens[at - 1].Kind == TokenKind.Number
            && (tokens[at].Kind == TokenKind.Name || (tokens[at].Opens && tokens.TouchesPrevious(at)))
            && tokens[at + 1].Kind != TokenKind.Colon;
        bool isListed = _openBracket is { } open
            && (tokens[open].Kind != TokenKind.OpenParen || (IsLiteral(at - 1) && IsLiteral(at)));
        return isListed && !multiplies ? Catalog.MissingComma(tokens.After(at - 1))
            : (wanted is "';'" or "')'" || (multiplies && tokens.TouchesPrevious(at)) || isListed)
                && tokens[at - 1].Kind != TokenKind.String
                ? Catalog.MissingOperator(tokens.SpanOf(_left, at - 1), tokens.SpanOf(at, EndOfRight()))
            : null;
    }

    private bool IsLiteral(int index) => tokens[index].Kind is TokenKind.Number or TokenKind.String;

    private int EndOfRight()
    {
        int last = tokens[at].Kind == TokenKind.Tilde && at + 1 < extent.End ? at + 1 : at;
        last += tokens[last].Kind == TokenKind.Name && tokens[last + 1].Opens ? 1 : 0;
        for (int depth = tokens[last].Nesting; depth > 0 && last + 1 < extent.End;)
        {
            depth += tokens[++last].Nesting;
        }

        return last;
    }
}
