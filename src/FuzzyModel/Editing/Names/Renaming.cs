using System.Text;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>
/// Gives a name another spelling wherever it is written. Each check throws a <see cref="ModelException"/>.
/// </summary>
internal sealed class Renaming
{
    private readonly ModelSyntax _before;
    private readonly SourceSpan _place;
    private readonly string _newName;

    public Renaming(ModelSyntax before, int offset, string newName)
    {
        (_before, _newName) = (before, newName);
        Mention mention = before.Names.At(offset) is { Declaration: not null } found
            ? found
            : throw new ModelException(Catalog.NothingToRename());
        _place = mention.Name.Span;
        Edits =
            [.. before.ReferencesAt(offset).OrderBy(each => each.Start).Select(each => new TextEdit(each, newName))];
        RequireWord();
        if (before.Names.Mentions.FirstOrDefault(
            each => each.Statement is BrokenSyntax && each.Name.Text == mention.Name.Text) is { } unsure)
        {
            throw new ModelException(Catalog.RenameInBrokenStatement(unsure.Name.Span));
        }
    }

    public IReadOnlyList<TextEdit> Edits { get; }

    public string NewText()
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach ((TextRange range, string newText) in Edits)
        {
            text.Append(_before.Text, copied, range.Start - copied).Append(newText);
            copied = range.End;
        }

        return text.Append(_before.Text.AsSpan(copied)).ToString();
    }

    /// <summary>Every word must keep its kind, and every name must refer to what it did.</summary>
    public void RequireSameReferences(ModelSyntax after)
    {
        if (!_before.Tree.Tokens.Select(token => token.Kind).SequenceEqual(after.Tree.Tokens.Select(each => each.Kind)))
        {
            throw new ModelException(Catalog.ReservedName(_place, _newName));
        }

        if (!Targets(_before).SequenceEqual(Targets(after)))
        {
            throw new ModelException(Catalog.NameTaken(_place, _newName));
        }
    }

    /// <summary>This catches what only the binder sees, such as a column of data that goes by the old name.</summary>
    public void RequireNoNewFault(IEnumerable<Diagnostic> before, IEnumerable<Diagnostic> after)
    {
        List<string> known = [.. before.Select(diagnostic => diagnostic.Code)];
        if (after.FirstOrDefault(diagnostic => !known.Remove(diagnostic.Code)) is { } fault)
        {
            throw new ModelException(Catalog.RenameBreaksModel(_place, _newName, fault));
        }
    }

    private static IEnumerable<int?> Targets(ModelSyntax syntax) => syntax.Names.Mentions.Select(
        mention => mention.Declaration is { } name ? syntax.Tree.IndexAfter(name.Span.Start) : (int?)null);

    private void RequireWord()
    {
        SyntaxTree word = SyntaxTree.ParseExpression(new SourceText("", _newName), new Limits());
        if (word.Expression is not NameSyntax name || name.Text != _newName)
        {
            throw new ModelException(word.Tokens is [{ IsReserved: true }]
                ? Catalog.ReservedName(_place, _newName)
                : Catalog.UnfitName(_place, _newName));
        }
    }
}
