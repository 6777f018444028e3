using System.Buffers;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Lp;

internal enum LpToken
{
    Name,

    /// <summary>A name and its colon; the span is the name alone.</summary>
    Label,
    Number,
    Sign,
    Comparison,
    Section,
    Other,
    EndOfFile,
}

/// <summary>Steps through the tokens of an LP file.</summary>
internal sealed class LpScanner(SourceText source, LinearModelBuilder model, CancellationToken cancellation)
{
    private const string GlpkConstantComment = @"\* constant term = ";

    private static readonly SearchValues<char> Operators = SearchValues.Create(@"+-*^<>=:\]");

    private readonly string _text = source.Text;
    private int _next;

    public LpToken Token { get; private set; }

    public SourceSpan Span { get; private set; }

    /// <summary>Which section a <see cref="LpToken.Section"/> opens.</summary>
    public LpSection Section { get; private set; }

    public bool StartsLine { get; private set; }

    /// <summary>Moves on, and returns the span of the token that it leaves.</summary>
    public SourceSpan Advance()
    {
        cancellation.ThrowIfCancellationRequested();
        SourceSpan left = Span;
        SkipBlanksAndComments();
        int start = _next;
        (Token, _next) = Scan(start);
        Span = new SourceSpan(source, start, _next - start);
        if (Token is LpToken.Name or LpToken.Number && At(SkipSpaces(_next)) == ':')
        {
            (Token, _next) = (LpToken.Label, SkipSpaces(_next) + 1);
        }
        else if (Token == LpToken.Name && StartsLine)
        {
            RecognizeSection(start);
        }

        return left;
    }

    private char At(int offset) => offset < _text.Length ? _text[offset] : '\n';

    private (LpToken Token, int End) Scan(int start) => At(start) switch
    {
        '\n' => (LpToken.EndOfFile, start),
        '-' when At(start + 1) == '>' => (LpToken.Other, start + 2),
        '+' or '-' => (LpToken.Sign, start + 1),
        '<' or '>' => (LpToken.Comparison, start + (At(start + 1) == '=' ? 2 : 1)),
        '=' => (LpToken.Comparison, start + (At(start + 1) is '<' or '>' or '=' ? 2 : 1)),
        '.' or (>= '0' and <= '9') => (LpToken.Number, EndOfNumber(start)),
        '[' or ']' or '*' or '^' or ':' or '/' or ',' or ';' or '(' or ')' => (LpToken.Other, start + 1),
        _ => (LpToken.Name, EndOfName(start)),
    };

    private void SkipBlanksAndComments()
    {
        StartsLine = _next == 0;
        while (_next < _text.Length && (FileText.IsBlank(_text[_next]) || _text[_next] == '\\'))
        {
            StartsLine |= _text[_next] is '\r' or '\n';
            _next = _text[_next] == '\\' ? EndOfComment(_next) : _next + 1;
        }
    }

    private int EndOfComment(int start)
    {
        int length = _text.AsSpan(start).IndexOfAny('\r', '\n');
        var comment = new SourceSpan(source, start, length < 0 ? _text.Length - start : length);
        if (comment.Chars().StartsWith(GlpkConstantComment))
        {
            model.Warn(Catalog.LpConstantInComment(comment));
        }

        return comment.End;
    }

    // A comma is taken in, so that 1,5 is refused as a whole.
    private int EndOfNumber(int end)
    {
        while (char.IsAsciiDigit(At(end)) || At(end) is '.' or ',')
        {
            int sign = At(end + 2) is '+' or '-' ? 1 : 0;
            end += At(end + 1) is 'e' or 'E' && char.IsAsciiDigit(At(end + 2 + sign)) ? 2 + sign : 1;
        }

        return end;
    }

    // Between the brackets of x[a-b,2], operators are part of the name.
    private int EndOfName(int end)
    {
        for (int depth = 0; !FileText.IsBlank(At(end)) && (depth > 0 || !Operators.Contains(At(end))); end++)
        {
            depth += At(end) switch { '[' => 1, ']' => -1, _ => 0 };
        }

        return end;
    }

    private int SkipSpaces(int offset)
    {
        while (At(offset) is ' ' or '\t')
        {
            offset++;
        }

        return offset;
    }

    // An indented word that is already a variable's name stays one.
    private void RecognizeSection(int start)
    {
        int second = At(_next) == '-' ? _next + 1 : SkipSpaces(_next);
        int end = EndOfName(second);
        string joint = At(_next) == '-' ? "-" : " ";
        LpSection? ofTwo = end > second ? LpKeywords.Find($"{Span.Chars()}{joint}{_text.AsSpan(second..end)}") : null;
        bool isVariable = start > 0 && At(start - 1) is ' ' or '\t' && model.FindVariable(Span.Chars()) is not null;
        if ((ofTwo ?? (isVariable ? null : LpKeywords.Find(Span.Chars()))) is { } section)
        {
            (Token, Section, _next) = (LpToken.Section, section, ofTwo is null ? _next : end);
            Span = Span with { Length = _next - start };
        }
    }
}
