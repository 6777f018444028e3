namespace FuzzyModel.Syntax;

/// <summary>A word, number, symbol or comment. A keyword that is used as a name has the kind of a name.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int Length)
{
    public int End => Start + Length;

    public bool IsReserved => Kind is >= TokenKind.If and <= TokenKind.Not;

    public bool IsContextualKeyword => Kind is >= TokenKind.Var and <= TokenKind.Weight;

    public bool StartsStatement => Kind is (>= TokenKind.Var and <= TokenKind.Subject) or TokenKind.SuchThat;

    public bool StartsRow => Kind is (>= TokenKind.Maximize and <= TokenKind.Subject) or TokenKind.SuchThat;

    public bool IsComparison => Kind is >= TokenKind.AtMost and <= TokenKind.Assign;

    public bool Opens => Kind is TokenKind.OpenParen or TokenKind.OpenBracket or TokenKind.OpenBrace;

    public bool Closes => Kind is TokenKind.CloseParen or TokenKind.CloseBracket or TokenKind.CloseBrace;

    /// <summary>What the token adds to the number of open brackets.</summary>
    public int Nesting => Opens ? 1 : Closes ? -1 : 0;

    public bool StartsOperand => Kind is TokenKind.Name or TokenKind.Number or TokenKind.String or TokenKind.Tilde;

    public bool EndsOperand =>
        Closes || Kind is TokenKind.Name or TokenKind.Number or TokenKind.String or TokenKind.UnclosedString;
}
