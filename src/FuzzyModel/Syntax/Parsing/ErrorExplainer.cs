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

    private int? OpenBracket => tokens.OpenBracketAt(at, extent.First);

    private bool WantsValue => expected.Contains(TokenKind.Number);

    public Diagnostic Explain() =>
        (AtEnd ? null : NumberHabits.Explain(tokens, at) ?? BadToken() ?? LostQuote())
        ?? (at == extent.First && !WantsValue ? StatementHabits.Explain(tokens, extent) : null)
        ?? (AtEnd ? null : ForeignHabits.Explain(tokens, extent, at))
        ?? ReservedWord()
        ?? (AtEnd ? null : new GapExplainer(tokens, extent, at).Explain(Describe()))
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

    // In {"a, "b"} the fault shows at b, and the quote that is left over tells its cause.
    private Diagnostic? LostQuote() =>
        tokens[at - 1].Kind == TokenKind.String
        && Enumerable.Range(at, extent.End - at).Any(later => tokens[later].Kind == TokenKind.UnclosedString)
            ? Catalog.UnclosedString(tokens.SpanOf(at - 1))
            : null;

    private Diagnostic? ReservedWord()
    {
        Token next = tokens[at + 1];
        bool wantsName = WantsValue || expected.Contains(TokenKind.Name) || tokens[at - 1].Kind == TokenKind.Comma;
        bool standsAlone = !WantsValue || !(next.StartsOperand || next.Kind == TokenKind.OpenParen);
        return !AtEnd && Found.IsReserved && wantsName && standsAlone ? Catalog.ReservedWord(Span) : null;
    }

    private Diagnostic? BracketFault()
    {
        if (OpenBracket is not { } open)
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
}
