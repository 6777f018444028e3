using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>Turns the first token that fits no rule into a message about what was probably meant.</summary>
internal sealed class ErrorExplainer(TokenList tokens, StatementExtent extent, int at, List<TokenKind> expected)
{
    private static readonly (TokenKind Kind, string Text)[] Wanted =
    [
        (TokenKind.Number, "a value"), (TokenKind.Name, "a name"), (TokenKind.String, "a file name in quotes"),
        (TokenKind.To, "'to'"), (TokenKind.Then, "'then'"), (TokenKind.Else, "'else'"), (TokenKind.CloseParen, "')'"),
        (TokenKind.CloseBracket, "']'"), (TokenKind.CloseBrace, "'}'"), (TokenKind.End, "';'"),
        (TokenKind.Colon, "':'"), (TokenKind.In, "'in'"), (TokenKind.Assign, "'='"),
    ];

    private Token Found => tokens[at];

    private SourceSpan Span => tokens.SpanOf(at);

    private bool AtEnd => at >= extent.End;

    private bool WantsValue => expected.Contains(TokenKind.Number);

    public Diagnostic Explain() =>
        (AtEnd ? null : NumberHabits.Explain(tokens, at) ?? BadToken())
        ?? (at == extent.First && !WantsValue ? StatementHabits.Explain(tokens, extent) : null)
        ?? (AtEnd ? null : ForeignHabits.Explain(tokens, extent, at, InnermostOpenBracket()))
        ?? ReservedWord()
        ?? MissingColon()
        ?? MissingOperator()
        ?? BracketFault()
        ?? Unexpected();

    private Diagnostic? BadToken() => Found.Kind switch
    {
        TokenKind.UnclosedComment => Catalog.UnclosedComment(Span with { Length = 2 }),
        TokenKind.UnclosedString => Catalog.UnclosedString(Span),
        TokenKind.Unknown when Span.Text is "'" or "\u2018" && WantsValue => Catalog.UnclosedString(Span),
        TokenKind.Unknown when Span.Text != "@" || at > extent.First => ForeignHabits.ExplainSymbol(Span),
        _ => null,
    };

    private Diagnostic? ReservedWord()
    {
        Token next = tokens[at + 1];
        bool wantsName = WantsValue || expected.Contains(TokenKind.Name) || tokens[at - 1].Kind == TokenKind.Comma;
        bool standsAlone = !WantsValue || !(next.StartsOperand || next.Kind == TokenKind.OpenParen);
        return !AtEnd && Found.IsReserved && wantsName && standsAlone ? Catalog.ReservedWord(Span) : null;
    }

    // In "maximize profit 3*x" the lone name is a label, and no factor.
    private Diagnostic? MissingColon()
    {
        int label = extent.First + (tokens[extent.First].Kind == TokenKind.Subject ? 2 : 1);
        bool followsLabel = tokens[extent.First].StartsRow && !extent.HasLabel && !AtEnd
            && tokens[label].Kind == TokenKind.Name;
        if (followsLabel && at == label + 1 && Found.StartsOperand)
        {
            return Catalog.MissingColon(tokens.SpanOf(label));
        }

        return null;
    }

    private Diagnostic? MissingOperator()
    {
        bool startsOperand = Found.StartsOperand || Found.Kind == TokenKind.OpenParen;
        if (AtEnd || !startsOperand || !tokens[at - 1].EndsOperand)
        {
            return null;
        }

        int? open = InnermostOpenBracket();
        bool inList = open is { } bracket && tokens[bracket].Kind != TokenKind.OpenParen;
        bool multiplies = tokens[at - 1].Kind == TokenKind.Number && Found.Kind != TokenKind.Number
            && tokens[at + 1].Kind != TokenKind.Colon;
        if ((inList && !multiplies) || (tokens[extent.First].Kind == TokenKind.Var && at == extent.First + 2))
        {
            return Catalog.MissingComma(tokens.After(at - 1));
        }

        if (open is null && tokens.StartsLine(at))
        {
            return Catalog.MissingSemicolon(tokens.After(at - 1));
        }

        bool inExpression = !expected.Contains(TokenKind.To) && tokens[at - 1].Kind != TokenKind.String
            && (at > extent.First + 2 || tokens[extent.First].StartsRow || !tokens[extent.First].StartsStatement)
            && !expected.Contains(TokenKind.Then) && !expected.Contains(TokenKind.Colon)
            && !expected.Contains(TokenKind.In) && !expected.Contains(TokenKind.Assign);
        return inExpression ? Catalog.MissingOperator(tokens.SpanOf(at - 1), Span) : null;
    }

    private Diagnostic? BracketFault()
    {
        if (InnermostOpenBracket() is not { } open)
        {
            return !AtEnd && Found.Closes && !WantsValue ? Catalog.UnopenedBracket(Span) : null;
        }

        string closer = tokens[open].Kind switch
        {
            TokenKind.OpenParen => ")",
            TokenKind.OpenBracket => "]",
            _ => "}",
        };
        bool wantsCloser = Describe() == $"'{closer}'";
        return wantsCloser && (AtEnd || Found.Closes || !extent.IsBalanced)
            ? Catalog.UnclosedBracket(tokens.SpanOf(open), closer)
            : null;
    }

    private Diagnostic Unexpected()
    {
        SourceSpan span = AtEnd && Found.Kind != TokenKind.Semicolon ? tokens.After(at - 1) : Span;
        return Describe() == "'else'"
            ? Catalog.MissingElse(span)
            : Catalog.Unexpected(span, Describe(), at > extent.First ? tokens.SpanOf(at - 1) : null, AtEnd);
    }

    private string Describe() => Array.Find(Wanted, wanted => expected.Contains(wanted.Kind)).Text ?? "something else";

    private int? InnermostOpenBracket()
    {
        for (int index = at - 1, depth = 0; index >= extent.First; index--)
        {
            depth += tokens[index].Nesting;
            if (depth > 0)
            {
                return index;
            }
        }

        return null;
    }
}
