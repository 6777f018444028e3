namespace FuzzyModel.Cli.Repl;

/// <summary>A token that is no comment, with its text.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="Range">Where it is.</param>
/// <param name="Class">What it is.</param>
/// <param name="Depth">How many brackets are round it. A bracket is not inside itself.</param>
internal readonly record struct Word(string Text, TextRange Range, TokenClass Class, int Depth)
{
    public bool Opens => Text is "(" or "[" or "{";

    public bool Closes => Text is ")" or "]" or "}";

    public static IEnumerable<Word> AllOf(ModelSyntax syntax)
    {
        int depth = 0;
        foreach ((TextRange range, TokenClass kind) in syntax.Tokens.Where(token => token.Class != TokenClass.Comment))
        {
            var word = new Word(syntax.Text[range.Start..range.End], range, kind, depth);
            depth += word.Opens ? 1 : word.Closes ? -1 : 0;
            yield return word.Closes ? word with { Depth = depth } : word;
        }
    }
}
