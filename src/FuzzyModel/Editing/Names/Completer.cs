using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Offers words by the tokens before a place, since the statement there seldom parses.</summary>
internal sealed class Completer(SyntaxTree tree, NameIndex names, IEnumerable<string> hostFunctions)
{
    public IEnumerable<Completion> At(int offset)
    {
        int last = tree.IndexAfter(offset - 1);
        Token touched = tree.TokenAt(last);
        bool isBegun = touched.Kind != TokenKind.End && touched.Start < offset;
        if (IsInComment(offset) || (isBegun && IsLiteral(touched, offset)))
        {
            return [];
        }

        int previous = isBegun && !IsWord(touched) ? last : last - 1;
        return tree.TokenAt(previous).Kind is TokenKind.End or TokenKind.Semicolon
            ? Vocabulary.Statements
            : After(previous, offset).DistinctBy(completion => completion.Text);
    }

    private static bool IsWord(Token token) =>
        token.Kind == TokenKind.Name || token.IsReserved || token.IsContextualKeyword;

    private static bool IsLiteral(Token token, int offset) =>
        token.Kind is TokenKind.Number or TokenKind.UnclosedString or TokenKind.UnclosedComment
        || (token.Kind == TokenKind.String && offset < token.End);

    private bool IsInComment(int offset) => tree.Comments.Any(comment => comment.Start < offset
        && (offset < comment.End || (offset == comment.End && tree.SpanOf(comment).Text is not ['/', '*', ..])));

    private IEnumerable<Completion> After(int index, int offset)
    {
        Token previous = tree.Tokens[index];
        StatementSyntax? statement = tree.Statements.LastOrDefault(each => each.Span.Start <= previous.Start);
        int start = statement?.Span.Start ?? 0;
        bool startsLine = tree.Source.Text.AsSpan(previous.End, Math.Max(0, offset - previous.End)).Contains('\n');
        return previous.Kind switch
        {
            TokenKind.Var or TokenKind.Param or TokenKind.Set or TokenKind.Let or TokenKind.Data or TokenKind.For => [],
            TokenKind.Option => Vocabulary.Options,
            TokenKind.Subject => [new Completion("to", TokenClass.Keyword, "subject to")],
            TokenKind.Tilde => [.. Vocabulary.Shapes, .. Operands(start)],
            _ when previous.EndsOperand || previous.Kind is TokenKind.Integer or TokenKind.Binary =>
                [.. Clauses(start), .. Vocabulary.Connectives, .. startsLine ? Vocabulary.Statements : []],
            _ => Operands(start),
        };
    }

    private IReadOnlyList<Completion> Clauses(int start) => tree.TokenAt(tree.IndexAfter(start)).Kind switch
    {
        TokenKind.Var => Vocabulary.Attributes,
        TokenKind.Param => Vocabulary.Default,
        TokenKind.Goal or TokenKind.Maximize or TokenKind.Minimize => Vocabulary.Weight,
        _ => [],
    };

    // A sum's indexes are declared after its term, so all of the statement's are offered.
    private IEnumerable<Completion> Operands(int start) =>
    [
        .. names.Mentions.Where(each => each.Role == MentionRole.Index && each.Statement.Span.Start == start)
            .Select(index => new Completion(index.Name.Text, TokenClass.Name, "An index of this statement.")),
        .. names.Mentions.Where(each => each.Role == MentionRole.Value && each.Statement.Span.Start < start)
            .Select(value => new Completion(value.Name.Text, TokenClass.Name, Digest.Of(value.Statement.Span))),
        .. hostFunctions.Select(name => new Completion(name, TokenClass.Function, "A function of the host.")),
        .. Vocabulary.Operands,
    ];
}
