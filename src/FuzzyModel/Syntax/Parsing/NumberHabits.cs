using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>
/// Recognises numbers written as in prose: <c>2,5</c>, <c>1,000</c>, <c>1 000</c>, <c>5.</c>, <c>5%</c>.
/// </summary>
internal static class NumberHabits
{
    private const int GroupDigits = 3;

    /// <summary>The fault, if the token that fits no rule is part of such a number.</summary>
    public static Diagnostic? Explain(TokenList tokens, int at)
    {
        if (IsCommaInNumber(tokens, at) || IsCommaInNumber(tokens, at - 1))
        {
            return CommaInNumber(tokens, tokens[at].Kind == TokenKind.Comma ? at : at - 1);
        }

        if (tokens[at - 1].Kind != TokenKind.Number)
        {
            return null;
        }

        (string number, string text, SourceSpan both) =
            (tokens.TextOf(at - 1), tokens.TextOf(at), tokens.SpanOf(at - 1, at));
        return tokens[at].Kind switch
        {
            TokenKind.Percent when !tokens[at + 1].StartsOperand && !tokens[at + 1].Opens =>
                Catalog.MisplacedPercent(both, number),
            TokenKind.Unknown when text == "." && tokens.TouchesPrevious(at) => Catalog.MalformedNumber(both, number),
            TokenKind.Number when text[0] == '.' && tokens.TouchesPrevious(at) => Catalog.MalformedNumber(both, null),
            TokenKind.Number or TokenKind.Name when IsGroup(text.TrimStart('_')) && !tokens.StartsLine(at) =>
                Catalog.MalformedNumber(both, number + text.TrimStart('_')),
            _ => null,
        };
    }

    /// <summary>Finds the <c>1,000</c> of <c>max(1,000, x)</c>, which parses, but not as it was meant.</summary>
    public static Diagnostic? FindGroupedThousands(TokenList tokens, StatementExtent extent)
    {
        for (int index = extent.First; index < extent.End; index++)
        {
            if (IsCommaInNumber(tokens, index)
                && tokens.Source.Text[tokens[index + 1].Start] == '0'
                && IsGroup(tokens.TextOf(index + 1)))
            {
                return CommaInNumber(tokens, index);
            }
        }

        return null;
    }

    /// <summary>The fault, if two numbers where one belongs have only a comma between them.</summary>
    public static Diagnostic? DecimalComma(NumberSyntax first, NumberSyntax second) =>
        first.Span.End + 1 == second.Span.Start ? CommaInNumber(first.Span, second.Span) : null;

    private static bool IsGroup(string text) => text.Length == GroupDigits && text.All(char.IsAsciiDigit);

    private static bool IsCommaInNumber(TokenList tokens, int comma) =>
        tokens[comma].Kind == TokenKind.Comma
        && tokens[comma - 1].Kind == TokenKind.Number
        && tokens[comma + 1].Kind == TokenKind.Number
        && tokens.TouchesPrevious(comma)
        && tokens.TouchesPrevious(comma + 1);

    private static Diagnostic CommaInNumber(TokenList tokens, int comma) =>
        CommaInNumber(tokens.SpanOf(comma - 1), tokens.SpanOf(comma + 1));

    private static Diagnostic CommaInNumber(SourceSpan first, SourceSpan second)
    {
        (string before, string after) = (first.Text, second.Text);
        bool mayBeThousands = before != "0" && IsGroup(after.Split('.')[0]);
        return Catalog.CommaInNumber(
            first.Through(second), mayBeThousands ? [before + after, $"{before}.{after}"] : [$"{before}.{after}"]);
    }
}
