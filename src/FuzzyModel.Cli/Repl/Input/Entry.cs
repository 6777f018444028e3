namespace FuzzyModel.Cli.Repl;

/// <summary>What has been typed so far: a command, an expression, or statements and comments.</summary>
internal sealed class Entry(string text, Session session)
{
    private static readonly string[] Openers = ["if", "not"];

    public string Text => text;

    public bool IsCommand => IsCommandLine(text);

    public ModelSyntax Syntax => field ??= ModelSyntax.Parse(text, new CompileOptions { FileName = "" });

    public IReadOnlyList<Word> Words => field ??= [.. Word.AllOf(Syntax)];

    public bool IsOneWord => Words is [_] or [_, { Text: ";" }];

    /// <summary>
    /// A word such as <c>data</c> starts an expression if the model has that name and no name follows.
    /// </summary>
    public bool IsExpression => Words is [var first, ..] && first.Text != ";"
        && (first.Class != TokenClass.Keyword
            || Openers.Contains(first.Text)
            || (session.NamesOf().Contains(first.Text)
                && Words is [_] or [_, { Class: TokenClass.Symbol }, ..]
                && !Words.Any(word => word.Text == ":")));

    /// <summary>A statement goes on to its semicolon, and an expression until it could end.</summary>
    public bool IsFinished => IsCommand || (!EndsInComment && Words switch
    {
        [] or [.., { Text: ";" }] => true,
        [.., var last] => IsExpression && last.Depth <= 0 && (last.Closes || Words.Count == 1 || !AsksForMore(last)),
    });

    private bool EndsInComment => Syntax.Tokens is [.., { Class: TokenClass.Comment, Range: var range }]
        && text[range.Start..range.End] is ['/', '*', .. var rest] && !rest.EndsWith("*/", StringComparison.Ordinal);

    public static bool IsCommandLine(string line) => line.AsSpan().TrimStart() is [':'] or [':', not ' ', ..];

    /// <summary>Statements that were sent without their last semicolon get it.</summary>
    public ModelSyntax WithSemicolon() => Words is [.., { Text: not ";" } last]
        ? new Entry(text.Insert(last.Range.End, ";"), session).Syntax
        : Syntax;

    private static bool AsksForMore(Word last) =>
        last.Class is TokenClass.Symbol or TokenClass.Fuzzy or TokenClass.Keyword && last.Text != "%";
}
