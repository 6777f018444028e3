using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>Recognises what AMPL, JuMP, Python or a paper would write, and says how it is written here.</summary>
internal static class ForeignHabits
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static Diagnostic ExplainSymbol(SourceSpan span)
    {
        string? meant = span.Text switch
        {
            "=<" => "<=",
            "=>" => ">=",
            "<>" => "!=",
            ":=" or "\u2254" => "=",
            "&&" or "&" or "\u2227" => "and",
            "||" or "\u2228" => "or",
            "!" or "\u00AC" => "not",
            "..." or "\u2026" => "..",
            "\u2014" => "-",
            "\u2209" => "not in",
            "\uFF1B" or "\u037E" => ";",
            [var digit] when Superscripts.Contains(digit) => $"^{Superscripts.IndexOf(digit)}",
            _ => null,
        };
        return span.Text switch
        {
            "~=" or "\u2248" or "\u2272" or "\u2273" => Catalog.NotWrittenSo(span, Habit.FuzzyRelation),
            "\u2211" => Catalog.NotWrittenSo(span, Habit.SumPrefix),
            "|" => Catalog.NotWrittenSo(span, Habit.Bars),
            _ => Catalog.UnknownSymbol(span, meant),
        };
    }

    public static Diagnostic? Explain(TokenList tokens, StatementExtent extent, int at)
    {
        Habit? habit = tokens.OpenBracketAt(at, extent.First) is not { } open ? InStatement(tokens, extent, at)
            : extent.IsBalanced ? InBrackets(tokens, at, tokens[open].Kind)
            : null;
        habit ??= Anywhere(tokens, at);
        return habit is { } found ? Catalog.NotWrittenSo(tokens.SpanOf(at), found) : null;
    }

    private static Habit? Anywhere(TokenList tokens, int at) => (tokens[at - 1].Kind, tokens[at].Kind) switch
    {
        (TokenKind.Name, TokenKind.OpenBrace) =>
            tokens.TextOf(at - 1) is "sum" or "prod" or "min" or "max" ? Habit.SumPrefix : Habit.BracedIndex,
        (TokenKind.CloseBracket, TokenKind.OpenBracket) => Habit.RepeatedIndex,
        (_, TokenKind.Percent) when tokens[at - 1].EndsOperand => Habit.Remainder,
        (_, TokenKind.Arrow or TokenKind.PlusMinus) => Habit.BareFuzzy,
        (_, TokenKind.Tilde) when tokens[at - 1].EndsOperand && tokens[at + 1].IsComparison => Habit.FuzzyRelation,
        (_, TokenKind.Name) when tokens[at - 1].EndsOperand => tokens.TextOf(at) switch
        {
            "mod" => Habit.Remainder,
            "by" or "step" => Habit.RangeStep,
            "union" or "inter" or "diff" or "cross" or "within" or "dimen" => Habit.SetAlgebra,
            "forall" => Habit.TrailingLoop,
            _ => null,
        },
        _ => null,
    };

    private static Habit? InBrackets(TokenList tokens, int at, TokenKind bracket) => tokens[at].Kind switch
    {
        TokenKind.If when tokens[at - 1].EndsOperand => Habit.TrailingIf,
        TokenKind.Colon when bracket != TokenKind.OpenBrace && tokens[at - 1].Kind != TokenKind.CloseBracket
            && tokens[at - 2].Kind is TokenKind.In or TokenKind.OpenBracket or TokenKind.Comma or TokenKind.Assign
            => Habit.ColonRange,
        TokenKind.Assign when tokens[at - 2].Kind is TokenKind.For or TokenKind.OpenBracket or TokenKind.Comma =>
            Habit.AssignedIndex,
        TokenKind.Where when bracket == TokenKind.OpenBrace => Habit.SetAlgebra,
        _ => null,
    };

    private static Habit? InStatement(TokenList tokens, StatementExtent extent, int at) =>
        (tokens[extent.First].Kind, tokens[at].Kind) switch
        {
            (_, TokenKind.For or TokenKind.Where) when tokens[at - 1].EndsOperand => Habit.TrailingLoop,
            (_, TokenKind.If) when tokens[at - 1].EndsOperand => Habit.TrailingIf,
            (TokenKind.Var, TokenKind.Less or TokenKind.Greater) => Habit.StrictBound,
            (TokenKind.Var, TokenKind.Assign or TokenKind.Equal) => Habit.AssignedVariable,
            (TokenKind.Var, TokenKind.Number or TokenKind.Minus)
                when at == extent.First + 1 && tokens[at + 1].Kind != TokenKind.Name => Habit.LeadingBound,
            (TokenKind.Var, TokenKind.Name) when tokens[at - 1].Kind == TokenKind.Comma => Habit.SeveralDeclarations,
            (TokenKind.Var, TokenKind.Name) when IsVariableType(tokens.TextOf(at)) => Habit.VariableType,
            (TokenKind.Param or TokenKind.Set or TokenKind.Let, TokenKind.Comma) => Habit.SeveralDeclarations,
            (TokenKind.Param, TokenKind.AtLeast or TokenKind.AtMost or TokenKind.Greater) => Habit.CheckedParameter,
            (TokenKind.Set, TokenKind.OpenBracket) when at == extent.First + 2 => Habit.IndexedSet,
            (TokenKind.Set, TokenKind.Colon) when at > extent.First + 2 => Habit.ColonRange,
            (_, TokenKind.Name) when tokens.TextOf(at - 1) == "forall" => Habit.TrailingLoop,
            (TokenKind.Subject, TokenKind.OpenParen) when extent.HasLabel && at == extent.First + 3 =>
                Habit.BracedIndex,
            (_, TokenKind.Comma) when tokens[extent.First].StartsRow => Habit.SeveralDeclarations,
            (_, TokenKind.OpenParen) when (extent.HasLabel || !tokens[extent.First].StartsRow)
                && tokens[extent.First].StartsStatement && at == extent.First + 2 =>
                Habit.BracedIndex,
            _ => null,
        };

    private static bool IsVariableType(string word) =>
        word.ToLowerInvariant() is "int" or "bin" or "bool" or "boolean" or "integer" or "binary" or "real" or "free"
            or "continuous" or "positive" or "nonnegative";
}
