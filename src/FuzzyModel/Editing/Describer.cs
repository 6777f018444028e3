using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Says what a name stands for.</summary>
internal sealed class Describer(BindResult binding)
{
    private const int MostEntries = 8;
    private const int MostMembers = 12;

    private static readonly double[] Levels = [1, 0.5, 0];

    private Expansion Expansion => binding.Expansion;

    public static string Describe(FuzzyNumber number) => string.Join('\n', (IEnumerable<string>)
    [
        $"{(number.IsTolerance ? "Tolerance" : "Estimate")} {number}",
        .. Levels.Select(level => $"  level {NumberText.Rounded(level)}: {Describe(number.CutAt(level))}"),
    ]);

    /// <summary>The fuzzy literal whose <c>~</c>, numbers or brackets are at an offset.</summary>
    public static SourceSpan? LiteralAt(SyntaxTree tree, int offset)
    {
        for (int index = tree.IndexAfter(offset); !tree.EndsStatement(index); index--)
        {
            if (tree.Tokens[index].Kind == TokenKind.Tilde)
            {
                SourceSpan literal = tree.SpanOf(tree.Tokens[index]).Through(tree.SpanOf(EndOfLiteral(tree, index)));
                return literal.Start <= offset && offset < literal.End ? literal : null;
            }
        }

        return null;
    }

    public static string? DescribeFunction(NameSyntax name) =>
        Vocabulary.Operands.Concat(Vocabulary.Shapes).FirstOrDefault(word => word.Text == name.Text)?.Detail;

    public string Describe(Mention declaration)
    {
        if (declaration.Role == MentionRole.Index)
        {
            return $"Index {declaration.Name.Text}";
        }

        Symbol? symbol = binding.Symbols.FirstOrDefault(each => each.Span == declaration.Name.Span);
        IEnumerable<string> facts = symbol is { Members: { } members } ? Facts(symbol, members) : [];
        return string.Join('\n', facts.Prepend(Digest.Of(declaration.Statement.Span)));
    }

    private static string Describe(Interval cut) =>
        NumberText.Rounded(cut.Low) + (cut.Width > 0 ? $" to {NumberText.Rounded(cut.High)}" : "");

    private static Token EndOfLiteral(SyntaxTree tree, int tilde)
    {
        int last = tilde + (tree.TokenAt(tilde + 1).Kind is TokenKind.Plus or TokenKind.Minus ? 2 : 1);
        last += tree.TokenAt(last).Kind == TokenKind.Name && tree.TokenAt(last + 1).Opens ? 1 : 0;
        for (int depth = tree.TokenAt(last).Nesting; depth > 0 && last < tree.Tokens.Count;)
        {
            depth += tree.TokenAt(++last).Nesting;
        }

        return tree.Tokens[Math.Min(last, tree.Tokens.Count - 1)];
    }

    private IEnumerable<string> Facts(Symbol symbol, MemberSet members) => (symbol.Kind, symbol.Entries) switch
    {
        (SymbolKind.Set, _) => [Digest.Of(members, Expansion.Texts, MostMembers)],
        _ when members.Arity > 0 => [Digest.Count(members.Count, "entry", "entries"), .. Entries(symbol, members)],
        (_, [{ Kind: ValueKind.Fuzzy } fuzzy]) => [Describe(Expansion.Quantities.NumberOf(fuzzy))],
        (_, [var value]) when Constant(value) is { } constant => [$"Value: {constant}"],
        _ => [],
    };

    private IEnumerable<string> Entries(Symbol symbol, MemberSet keys) => symbol.Entries.Take(MostEntries)
        .Select((value, row) => Constant(value) is { } constant
            ? $"  {symbol.Name}[{Expansion.Texts.LiteralOf(keys.Row(row))}] = {constant}"
            : null)
        .OfType<string>();

    private string? Constant(Value value) => value.Kind switch
    {
        ValueKind.Number => NumberText.Rounded(value.Number),
        ValueKind.Text => Expansion.Texts.LiteralOf(value.AsMember),
        ValueKind.Fuzzy => Expansion.Quantities.NumberOf(value).ToString(),
        _ => null,
    };
}
