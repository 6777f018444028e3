using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Lists the names in a statement that does not parse, going by the tokens next to them.</summary>
internal sealed class MentionGuesser(SyntaxTree tree, StatementSyntax statement)
{
    private readonly int _first = tree.IndexAfter(statement.Span.Start);

    public IEnumerable<Mention> Find()
    {
        int[] places = [.. tree.IndexesIn(statement.Span).Where(index => KindAt(index) == TokenKind.Name)];
        Dictionary<string, NameSyntax> indexes = IndexNames();
        HashSet<int> declaring = [.. DeclaringPlaces()];
        bool isLabel = KindAt(_first) is TokenKind.Subject or TokenKind.SuchThat or TokenKind.Goal;
        foreach (int place in places)
        {
            NameSyntax name = tree.NameAt(place);
            yield return
                declaring.Contains(place) ? new(name, isLabel ? MentionRole.Label : MentionRole.Value, statement, name)
                : KindAt(place + 1) == TokenKind.OpenParen ? new(name, MentionRole.Call, statement, null)
                : indexes.TryGetValue(name.Text, out NameSyntax? index) ? new(name, MentionRole.Index, statement, index)
                : new(name, MentionRole.Use, statement, null);
        }
    }

    private TokenKind KindAt(int index) => tree.TokenAt(index).Kind;

    private IEnumerable<int> DeclaringPlaces()
    {
        Token keyword = tree.Tokens[_first];
        int body = _first + (keyword.Kind == TokenKind.Subject ? 2 : 1), depth = 0;
        bool declares = keyword.Kind is TokenKind.Var or TokenKind.Param or TokenKind.Set or TokenKind.Let
            || (keyword.StartsRow && tree.IndexesIn(statement.Span).Any(index => KindAt(index) == TokenKind.Colon));
        foreach (int index in tree.IndexesIn(statement.Span))
        {
            depth += tree.Tokens[index].Nesting;
            bool continuesList = keyword.Kind == TokenKind.Var && depth == 0 && KindAt(index - 1) == TokenKind.Comma;
            if (declares && (index == body || continuesList))
            {
                yield return index;
            }
        }
    }

    // Inside brackets, 'i in' and '(i, j) in' declare indexes.
    private Dictionary<string, NameSyntax> IndexNames()
    {
        Dictionary<string, NameSyntax> names = [];
        int depth = 0;
        foreach (int index in tree.IndexesIn(statement.Span))
        {
            depth += tree.Tokens[index].Nesting;
            if (depth > 0 && KindAt(index) == TokenKind.In)
            {
                foreach (NameSyntax name in PatternBefore(index))
                {
                    names.TryAdd(name.Text, name);
                }
            }
        }

        return names;
    }

    private IEnumerable<NameSyntax> PatternBefore(int index)
    {
        bool isTuple = KindAt(index - 1) == TokenKind.CloseParen;
        for (int place = index - (isTuple ? 2 : 1); KindAt(place) == TokenKind.Name; place -= 2)
        {
            yield return tree.NameAt(place);
            if (!isTuple || KindAt(place - 1) != TokenKind.Comma)
            {
                yield break;
            }
        }
    }
}
