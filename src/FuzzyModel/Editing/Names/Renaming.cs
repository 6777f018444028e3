using System.Text;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>
/// Gives a name another spelling wherever it is written. Each check throws a <see cref="ModelException"/>.
/// </summary>
internal sealed class Renaming
{
    private readonly NameIndex _before;
    private readonly SourceSpan _place;
    private readonly string _newName;

    public Renaming(NameIndex before, int offset, string newName)
    {
        (_before, _newName) = (before, newName);
        Mention mention = before.At(offset) is { Declaration: not null } found
            ? found
            : throw new ModelException(Catalog.NothingToRename());
        _place = mention.Name.Span;
        IEnumerable<TextRange> places = before.ReferencesAt(offset).Select(name => TextRange.Of(name.Span));
        Edits = [.. places.OrderBy(place => place.Start).Select(place => new TextEdit(place, newName))];
        RequireWord();
        RequireSoundUses(mention.Name.Text);
    }

    public IReadOnlyList<TextEdit> Edits { get; }

    private string OldText => _before.Tree.Source.Text;

    public string NewText()
    {
        var text = new StringBuilder();
        int copied = 0;
        foreach ((TextRange range, string newText) in Edits)
        {
            text.Append(OldText, copied, range.Start - copied).Append(newText);
            copied = range.End;
        }

        return text.Append(OldText.AsSpan(copied)).ToString();
    }

    /// <summary>Every word must keep its kind, and every name must refer to what it did.</summary>
    public void RequireSameReferences(NameIndex after)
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

    private static IEnumerable<int?> Targets(NameIndex names) => names.Mentions.Select(
        mention => mention.Declaration is { } name ? names.Tree.IndexAfter(name.Span.Start) : (int?)null);

    // In a statement that does not parse, or that the parser gave up before, a name's role is a guess.
    private void RequireSoundUses(string name)
    {
        SyntaxTree tree = _before.Tree;
        int parsed = tree.Statements[^1].Span.End;
        IEnumerable<SourceSpan> unsure = tree.Statements.OfType<BrokenSyntax>().Select(statement => statement.Span)
            .Append(new SourceSpan(tree.Source, parsed, OldText.Length - parsed));
        if (unsure.SelectMany(tree.IndexesIn).Select(tree.NameAt).FirstOrDefault(word => word.Text == name) is { } use)
        {
            throw new ModelException(Catalog.RenameInBrokenStatement(use.Span));
        }
    }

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
