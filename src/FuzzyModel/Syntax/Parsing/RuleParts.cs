using System.Globalization;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>A finished node and the tokens it covers, or without a node one token.</summary>
internal readonly record struct RulePart(SyntaxNode? Node, int First, int Last);

/// <summary>What one rule of the grammar matched, in order.</summary>
internal readonly ref struct RuleParts(TokenList tokens, ReadOnlySpan<RulePart> parts)
{
    private readonly ReadOnlySpan<RulePart> _parts = parts;

    public int Count => _parts.Length;

    public SourceSpan Span => tokens.SpanOf(_parts[0].First, _parts[^1].Last);

    /// <summary>The span, with the semicolon that follows if there is one.</summary>
    public SourceSpan StatementSpan =>
        tokens[_parts[^1].Last + 1].Kind == TokenKind.Semicolon
            ? tokens.SpanOf(_parts[0].First, _parts[^1].Last + 1)
            : Span;

    public ExpressionSyntax this[int position] => (ExpressionSyntax)_parts[position].Node!;

    /// <summary>The kind of the token at a position, or null if a node or nothing is there.</summary>
    public TokenKind? KindAt(int position) =>
        position < Count && _parts[position].Node is null ? TokenAt(position).Kind : null;

    public Token TokenAt(int position) => tokens[_parts[position].First];

    public SourceSpan SpanOf(int first, int last) => tokens.SpanOf(_parts[first].First, _parts[last].Last);

    public int IndexOf(TokenKind kind)
    {
        for (int position = 0; position < Count; position++)
        {
            if (KindAt(position) == kind)
            {
                return position;
            }
        }

        return -1;
    }

    public bool Has(TokenKind kind) => IndexOf(kind) >= 0;

    public ExpressionSyntax? After(TokenKind kind) => IndexOf(kind) is >= 0 and int found ? this[found + 1] : null;

    public T[] Nodes<T>()
        where T : SyntaxNode
    {
        int count = 0;
        foreach (RulePart part in _parts)
        {
            count += part.Node is T ? 1 : 0;
        }

        var nodes = new T[count];
        for (int position = Count - 1; count > 0; position--)
        {
            if (_parts[position].Node is T node)
            {
                nodes[--count] = node;
            }
        }

        return nodes;
    }

    public T? Find<T>()
        where T : SyntaxNode => Nodes<T>() is [var first, ..] ? first : null;

    public NameSyntax Name(int position)
    {
        SourceSpan span = SpanOf(position, position);
        return new NameSyntax(span, tokens.NameAt(_parts[position].First));
    }

    public NumberSyntax Number(int position)
    {
        SourceSpan span = SpanOf(position, position);
        return new NumberSyntax(span, double.Parse(span.Text.Replace('\u2212', '-'), CultureInfo.InvariantCulture));
    }

    public StringSyntax String(int position)
    {
        SourceSpan span = SpanOf(position, position);
        string text = span.Text, quote = text[..1];
        return new StringSyntax(span, text[1..^1].Replace(quote + quote, quote, StringComparison.Ordinal));
    }
}
