namespace FuzzyModel.Cli.Repl;

/// <summary>What the word at the caret could become.</summary>
internal sealed class Suggestions(Session session, string text, int caret)
{
    private const string DataLead = "data \"";

    private readonly string _before = text[..caret];

    /// <summary>Where that word starts.</summary>
    public int Start =>
        Entry.IsCommandLine(text) ? _before.LastIndexOf(' ') + 1
        : IsInDataPath ? DataLead.Length
        : caret - _before.Reverse().TakeWhile(letter => char.IsLetterOrDigit(letter) || letter == '_').Count();

    private bool IsInDataPath =>
        _before.StartsWith(DataLead, StringComparison.Ordinal) && _before.AsSpan().Count('"') == 1;

    private string Typed => _before[Start..];

    public IEnumerable<Completion> Matches() => All()
        .Where(each => each.Text.StartsWith(Typed, StringComparison.Ordinal))
        .DistinctBy(each => each.Text);

    public static IEnumerable<Completion> Plain(IEnumerable<string> words) =>
        words.Select(word => new Completion(word, TokenClass.Name, ""));

    private IEnumerable<Completion> All()
    {
        if (Entry.IsCommandLine(text))
        {
            return PromptCommands.CompletionsAfter(
                _before[..Start].Split(' ', StringSplitOptions.RemoveEmptyEntries), Typed, session);
        }

        if (IsInDataPath)
        {
            return Plain(UserPath.Completions(Typed, session.Draft.Folder, ".csv", ".tsv", ".xlsx", ".json"));
        }

        // An entry's first word may start a statement or an expression.
        bool isFirst = string.IsNullOrWhiteSpace(_before[..Start]);
        IEnumerable<Completion> inExpression = isFirst || new Entry(text, session).IsExpression
            ? Offered("minimize ")
            : [];
        return [.. inExpression.Where(each => each.Class == TokenClass.Name), .. Offered(""), .. inExpression];
    }

    private IReadOnlyList<Completion> Offered(string lead)
    {
        string model = $"{session.Draft.Text}\n{lead}";
        return ModelSyntax.Parse(model + text).CompletionsAt(model.Length + caret);
    }
}
