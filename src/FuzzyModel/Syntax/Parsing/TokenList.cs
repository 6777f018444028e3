using System.Globalization;
using System.Text;
using Antlr4.Runtime;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax.Generated;

namespace FuzzyModel.Syntax;

/// <summary>The tokens of one source. Beyond either end there are tokens of the kind <c>End</c>.</summary>
internal sealed class TokenList(SourceText source)
{
    private readonly HashSet<string> _names = [];

    public List<Token> Code { get; } = [];

    public List<Token> Comments { get; } = [];

    public SourceText Source => source;

    public int Count => Code.Count;

    public Token this[int index] =>
        (uint)index < (uint)Code.Count ? Code[index] : new Token(TokenKind.End, index < 0 ? 0 : source.Text.Length, 0);

    /// <summary>Reads the source, and says whether it has at most this many tokens.</summary>
    public bool Scan(long mostTokens, CancellationToken cancellation)
    {
        var lexer = new FzmLexer(new AntlrInputStream(source.Text), TextWriter.Null, TextWriter.Null);
        for (IToken read = lexer.NextToken(); read.Type != TokenConstants.EOF; read = lexer.NextToken())
        {
            cancellation.ThrowIfCancellationRequested();
            if (Code.Count + Comments.Count >= mostTokens)
            {
                return false;
            }

            var token = new Token((TokenKind)read.Type, read.StartIndex, read.StopIndex - read.StartIndex + 1);
            if (token.Kind == TokenKind.Name)
            {
                AddName(token);
            }
            else
            {
                (token.Kind == TokenKind.Comment ? Comments : Code).Add(token);
            }
        }

        return true;
    }

    public SourceSpan SpanOf(Token token) => new(source, token.Start, token.Length);

    public SourceSpan SpanOf(int first, int last) => new(source, this[first].Start, this[last].End - this[first].Start);

    public SourceSpan SpanOf(int index) => SpanOf(this[index]);

    /// <summary>The empty place just behind a token.</summary>
    public SourceSpan After(int index) => new(source, this[index].End, 0);

    public string TextOf(int index) => SpanOf(index).Text;

    /// <summary>As <see cref="TextOf"/>, but all uses of a name share one string.</summary>
    public string NameAt(int index)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan(this[index].Start, this[index].Length);
        if (!_names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? name))
        {
            _names.Add(name = text.ToString());
        }

        return name;
    }

    public bool StartsLine(int index) =>
        index == 0 || source.Text.AsSpan()[this[index - 1].End..this[index].Start].ContainsAny('\r', '\n');

    public bool TouchesPrevious(int index) => index > 0 && this[index - 1].End == this[index].Start;

    /// <summary>
    /// The innermost bracket that is open at a token, looking back as far as <paramref name="first"/>.
    /// </summary>
    public int? OpenBracketAt(int index, int first)
    {
        for (int earlier = index - 1, depth = 0; earlier >= first; earlier--)
        {
            depth += this[earlier].Nesting;
            if (depth > 0)
            {
                return earlier;
            }
        }

        return null;
    }

    public void MakeName(int index) => Code[index] = Code[index] with { Kind = TokenKind.Name };

    private static bool FitsName(Rune rune, bool isFirst) => Rune.GetUnicodeCategory(rune) switch
    {
        UnicodeCategory.DecimalDigitNumber or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark =>
            !isFirst,
        _ => Rune.IsLetter(rune) || (!isFirst && rune.Value is >= '₀' and <= '₉'),
    };

    // The lexer lets whole blocks of Unicode into a name. It ends at the first character that does not belong.
    private void AddName(Token name)
    {
        int length = 0;
        foreach (Rune rune in source.Text.AsSpan(name.Start, name.Length).EnumerateRunes())
        {
            if (!rune.IsAscii && !FitsName(rune, isFirst: length == 0))
            {
                Token stray = new(TokenKind.Unknown, name.Start + length, rune.Utf16SequenceLength);
                Code.AddRange(length > 0 ? [name with { Length = length }, stray] : [stray]);
                return;
            }

            length += rune.Utf16SequenceLength;
        }

        Code.Add(name);
    }
}
