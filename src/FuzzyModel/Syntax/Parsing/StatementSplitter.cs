namespace FuzzyModel.Syntax;

/// <summary>
/// The tokens of one statement: from <paramref name="First"/> up to its semicolon, or where that belongs.
/// </summary>
internal readonly record struct StatementExtent(int First, int End, bool HasLabel = false, bool IsBalanced = true);

/// <summary>
/// Finds where statements end, even without a semicolon, and decides which words are keywords: a word that is not
/// reserved is a name wherever a name can stand.
/// </summary>
internal sealed class StatementSplitter(TokenList tokens)
{
    public StatementExtent StatementAt(int first)
    {
        int body = first + (tokens[first].Kind == TokenKind.Subject && tokens[first + 1].Kind == TokenKind.To ? 2 : 1);
        (int end, int depth, bool hasColon, bool hasOuterColon) = (body, tokens[first].Nesting, false, false);
        for (; end < tokens.Count && tokens[end].Kind != TokenKind.Semicolon; end++)
        {
            if (tokens[end].StartsStatement && BeginsAnother(end, body))
            {
                break;
            }

            if (tokens[end].IsContextualKeyword && !IsClauseKeyword(end, first, body))
            {
                tokens.MakeName(end);
            }

            depth += tokens[end].Nesting;
            hasColon |= tokens[end].Kind == TokenKind.Colon;
            hasOuterColon |= tokens[end].Kind == TokenKind.Colon && depth == 0;
        }

        bool hasLabel = tokens[first].StartsRow && (hasOuterColon || (hasColon && depth != 0));
        if (!hasLabel && tokens[body].Kind == TokenKind.Weight)
        {
            tokens.MakeName(body);
        }

        return new StatementExtent(first, end, hasLabel, depth == 0);
    }

    /// <summary>All tokens as one expression, in which no word is a keyword unless it is reserved.</summary>
    public StatementExtent WholeExpression()
    {
        for (int index = 0; index < tokens.Count; index++)
        {
            if (tokens[index].IsContextualKeyword)
            {
                tokens.MakeName(index);
            }
        }

        return new StatementExtent(0, tokens.Count - (tokens[tokens.Count - 1].Kind == TokenKind.Semicolon ? 1 : 0));
    }

    // True only where the word cannot be a name, so a sound statement is never cut short.
    private bool BeginsAnother(int index, int body)
    {
        Token next = tokens[index + 1];
        if (tokens[index].Kind == TokenKind.SuchThat || next.Kind == TokenKind.To)
        {
            return true;
        }

        bool followsEnd = tokens[index - 1].EndsOperand
            || tokens[index - 1].Kind is TokenKind.Percent or TokenKind.Integer or TokenKind.Binary;
        return tokens.StartsLine(index)
            ? followsEnd || next.StartsOperand
            : index > body && followsEnd && (next.StartsOperand || next.Kind is TokenKind.Minus or TokenKind.OpenParen);
    }

    private bool IsClauseKeyword(int index, int first, int body)
    {
        (Token previous, Token next) = (tokens[index - 1], tokens[index + 1]);
        TokenKind statement = tokens[first].Kind;
        bool followsAttribute = previous.EndsOperand || previous.Kind is TokenKind.Integer or TokenKind.Binary;
        return tokens[index].Kind switch
        {
            TokenKind.Integer or TokenKind.Binary =>
                statement == TokenKind.Var && (followsAttribute || previous.Kind == TokenKind.Comma),
            TokenKind.Start =>
                statement == TokenKind.Var
                && (followsAttribute || (previous.Kind == TokenKind.Comma && next.StartsOperand)),
            TokenKind.Default => statement == TokenKind.Param && previous.EndsOperand,
            TokenKind.Weight => tokens[first].StartsRow && (index == body
                ? next.Kind is not (TokenKind.Colon or TokenKind.OpenBracket or TokenKind.Weight)
                : previous.EndsOperand),
            _ => false,
        };
    }
}
