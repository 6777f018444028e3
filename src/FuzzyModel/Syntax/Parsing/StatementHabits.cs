using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>Explains a statement that starts with no keyword.</summary>
internal static class StatementHabits
{
    private static readonly string[] Keywords =
        ["var", "param", "set", "let", "maximize", "minimize", "subject", "goal", "data", "option"];

    public static Diagnostic Explain(TokenList tokens, StatementExtent extent)
    {
        SourceSpan first = tokens.SpanOf(extent.First);
        Token second = tokens[extent.First + 1];
        string word = first.Text.ToLowerInvariant();
        if (word is "solve" or "end" or "display" or "printf" or "print" or "model" or "@")
        {
            return Catalog.UnknownStatement(first, null);
        }

        bool isUsedAsName = second.IsComparison
            || second.Kind is TokenKind.Plus or TokenKind.Times or TokenKind.Divide or TokenKind.OpenBracket;
        string? meant = isUsedAsName ? null
            : Synonym(word) ?? (second.Kind == TokenKind.Colon ? null : Spelling.Nearest(word, Keywords));
        if (meant is not null)
        {
            return Catalog.UnknownStatement(first, meant);
        }

        bool compares = Enumerable.Range(extent.First, extent.End - extent.First).Any(at => tokens[at].IsComparison);
        return compares
            ? Catalog.MissingKeyword(first, mayDefine: second.Kind == TokenKind.Assign)
            : Catalog.UnknownStatement(first, null);
    }

    private static string? Synonym(string word) => word switch
    {
        "max" => "maximize",
        "min" => "minimize",
        "st" or "constraint" or "con" => "subject to",
        "subj" => "subject",
        "variable" or "variables" or "dvar" or "int" or "bin" or "integer" or "binary" or "float" => "var",
        "parameter" or "parameters" or "const" or "constant" or "scalar" => "param",
        "include" or "import" or "load" or "read" => "data",
        _ => null,
    };
}
