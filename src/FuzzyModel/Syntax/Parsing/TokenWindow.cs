using Antlr4.Runtime;

namespace FuzzyModel.Syntax;

/// <summary>
/// Shows ANTLR one statement. It needs only the kinds of the tokens, so all of a kind are one object.
/// </summary>
internal sealed class TokenWindow(TokenList tokens) : ITokenStream
{
    private static readonly CommonToken[] ByKind = MakeOneOfEachKind();

    private int _end;

    public int Index { get; private set; }

    /// <summary>The last token that was looked at, which after a failure is the first that fits no rule.</summary>
    public int Furthest { get; private set; }

    public int Size => _end;

    public string SourceName => tokens.Source.Path;

    public ITokenSource? TokenSource => null;

    public void Show(StatementExtent extent) => (Index, Furthest, _end) = (extent.First, extent.First, extent.End);

    public void Consume() => Furthest = Math.Max(Furthest, ++Index);

    public int LA(int i) => KindAt(i > 0 ? Index + i - 1 : Index + i);

    public IToken LT(int k) => ByKind[LA(k) + 1];

    public IToken Get(int i) => ByKind[KindAt(i) + 1];

    public void Seek(int index) => Index = index;

    public int Mark() => 0;

    public void Release(int marker)
    {
        // All tokens stay in memory, so a mark holds nothing.
    }

    // ANTLR asks for text only to word its own messages, which are never shown.
    public string GetText() => "";

    public string GetText(Antlr4.Runtime.Misc.Interval interval) => "";

    public string GetText(RuleContext ctx) => "";

    public string GetText(IToken start, IToken stop) => "";

    private static CommonToken[] MakeOneOfEachKind()
    {
        var kinds = new CommonToken[(int)TokenKind.Unknown + 2];
        for (int index = 0; index < kinds.Length; index++)
        {
            kinds[index] = new CommonToken(index - 1);
        }

        return kinds;
    }

    private int KindAt(int index) => index < _end ? (int)tokens[index].Kind : TokenConstants.EOF;
}
