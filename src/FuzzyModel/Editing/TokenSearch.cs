using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Finds tokens by their place.</summary>
internal static class TokenSearch
{
    /// <summary>Beyond either end, a token of the kind <c>End</c>.</summary>
    public static Token TokenAt(this SyntaxTree tree, int index) =>
        (uint)index < (uint)tree.Tokens.Count ? tree.Tokens[index] : new Token(TokenKind.End, 0, 0);

    public static bool EndsStatement(this SyntaxTree tree, int index) =>
        tree.TokenAt(index).Kind is TokenKind.Semicolon or TokenKind.End;

    /// <summary>The index of the first token that ends after an offset.</summary>
    public static int IndexAfter(this SyntaxTree tree, int offset)
    {
        (int low, int high) = (0, tree.Tokens.Count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = tree.Tokens[middle].End > offset ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    public static IEnumerable<int> IndexesIn(this SyntaxTree tree, SourceSpan span) =>
        Enumerable.Range(tree.IndexAfter(span.Start), tree.IndexAfter(span.End) - tree.IndexAfter(span.Start));

    public static SourceSpan SpanOf(this SyntaxTree tree, Token token) => new(tree.Source, token.Start, token.Length);

    public static NameSyntax NameAt(this SyntaxTree tree, int index)
    {
        SourceSpan span = tree.SpanOf(tree.Tokens[index]);
        return new NameSyntax(span, span.Text);
    }

    /// <summary>A caret just behind a word still counts as on it.</summary>
    public static bool Touches(this SourceSpan span, int offset) => span.Start <= offset && offset <= span.End;
}
