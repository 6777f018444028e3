using FuzzyModel.Editing;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>A word, number, symbol or comment.</summary>
/// <param name="Range">Where it is.</param>
/// <param name="Class">What it is.</param>
public readonly record struct ModelToken(TextRange Range, TokenClass Class)
{
    internal static ModelToken[] AllOf(SyntaxTree tree) =>
    [
        .. tree.Tokens.Select((token, index) => Of(token, tree.TokenAt(index + 1)))
            .Concat(tree.Comments.Select(comment => Of(comment, default)))
            .OrderBy(token => token.Range.Start),
    ];

    private static ModelToken Of(Token token, Token next) => new(new(token.Start, token.Length), token.Kind switch
    {
        TokenKind.Name => next.Kind == TokenKind.OpenParen ? TokenClass.Function : TokenClass.Name,
        TokenKind.Number => TokenClass.Number,
        TokenKind.String or TokenKind.UnclosedString => TokenClass.Text,
        TokenKind.Tilde or TokenKind.Arrow or TokenKind.PlusMinus => TokenClass.Fuzzy,
        TokenKind.Comment or TokenKind.UnclosedComment => TokenClass.Comment,
        TokenKind.Unknown => TokenClass.Invalid,
        _ when token.IsReserved || token.IsContextualKeyword || token.StartsStatement => TokenClass.Keyword,
        _ => TokenClass.Symbol,
    });
}
