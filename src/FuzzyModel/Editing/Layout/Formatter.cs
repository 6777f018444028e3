using System.Text;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Changes the white space of a model and nothing else, and checks that.</summary>
internal static class Formatter
{
    /// <exception cref="ModelException">The text has syntax errors, or would not read the same.</exception>
    public static string Format(SyntaxTree tree, Limits limits, CancellationToken cancellation)
    {
        if (tree.Diagnostics.Count > 0)
        {
            throw new ModelException(tree.Diagnostics);
        }

        List<List<Piece>> lines = [.. new Wrapper(new Spacer(tree).Pieces(cancellation)).Lines()];
        Aligner.Align(lines);
        string text = Join(lines, LineEndOf(tree.Source.Text));
        SyntaxTree after = SyntaxTree.Parse(new SourceText(tree.Source.Path, text), limits, cancellation);
        return after.Diagnostics.Count == 0 && Words(after).SequenceEqual(Words(tree))
            ? text
            : throw new ModelException(Catalog.CannotFormat(new SourceSpan(tree.Source, 0, 0)));
    }

    private static IEnumerable<(TokenKind, string)> Words(SyntaxTree tree) =>
        tree.Tokens.Concat(tree.Comments).Select(token => (token.Kind, tree.SpanOf(token).Text.TrimEnd(' ', '\t')));

    private static string LineEndOf(string text) => text.AsSpan(Math.Max(0, text.IndexOfAny(['\r', '\n']))) switch
    {
        ['\r', '\n', ..] => "\r\n",
        ['\r', ..] => "\r",
        _ => "\n",
    };

    private static string Join(List<List<Piece>> lines, string lineEnd)
    {
        var text = new StringBuilder();
        foreach (List<Piece> line in lines)
        {
            text.Append(line[0].Breaks > 1 ? lineEnd : "");
            line.ForEach(piece => text.Append(' ', piece.Spaces).Append(piece.Text));
            text.Append(lineEnd);
        }

        return text.ToString();
    }
}
