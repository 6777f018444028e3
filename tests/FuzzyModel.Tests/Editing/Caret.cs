using System.Text;

namespace FuzzyModel.Tests.Editing;

/// <summary>A text in which '$' marks the caret.</summary>
internal sealed class Caret(string marked)
{
    public string Text { get; } = marked.Replace("$", "", StringComparison.Ordinal);

    public int Offset { get; } = marked.IndexOf('$', StringComparison.Ordinal);

    public ModelSyntax Syntax => ModelSyntax.Parse(Text);

    /// <summary>Every data file that it names has this content.</summary>
    public ModelDocument Analyze(string data = "") =>
        ModelDocument.Analyze(Text, new() { FileResolver = _ => new MemoryStream(Encoding.UTF8.GetBytes(data)) });

    public string After(IEnumerable<TextEdit> edits) => edits.OrderByDescending(edit => edit.Range.Start)
        .Aggregate(Text, (text, edit) => text[..edit.Range.Start] + edit.NewText + text[edit.Range.End..]);
}
