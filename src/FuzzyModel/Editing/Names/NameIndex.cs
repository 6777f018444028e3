using FuzzyModel.Binding;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>
/// Every name in a text, with what it refers to. Unlike the binder it needs no data, gives up on no statement and
/// does not mind the order of declarations.
/// </summary>
internal sealed class NameIndex
{
    public NameIndex(SyntaxTree tree)
    {
        Tree = tree;
        List<Mention> found = [];
        foreach (StatementSyntax statement in tree.Statements)
        {
            if (statement is BrokenSyntax)
            {
                found.AddRange(new MentionGuesser(tree, statement).Find());
            }
            else
            {
                new MentionFinder(statement, found).Find();
            }
        }

        Dictionary<string, NameSyntax> values = [];
        foreach (Mention declaration in found.Where(mention => mention.Role == MentionRole.Value))
        {
            values.TryAdd(declaration.Name.Text, declaration.Name);
        }

        Mentions = [.. found.Select(mention => Resolved(mention, values)).OrderBy(mention => mention.Name.Span.Start)];
    }

    public SyntaxTree Tree { get; }

    /// <summary>In source order.</summary>
    public IReadOnlyList<Mention> Mentions { get; }

    public Mention? At(int offset) => Mentions.FirstOrDefault(mention => mention.Name.Span.Touches(offset));

    /// <summary>The declaration of the name at an offset, and then its uses.</summary>
    public IEnumerable<NameSyntax> ReferencesAt(int offset) => At(offset)?.Declaration is { } declaration
        ? Mentions.Where(mention => mention.Declaration == declaration)
            .Select(mention => mention.Name)
            .OrderBy(name => name != declaration)
        : [];

    private static Mention Resolved(Mention mention, Dictionary<string, NameSyntax> values)
    {
        if (mention.Role != MentionRole.Use || !values.TryGetValue(mention.Name.Text, out NameSyntax? declaration))
        {
            return mention;
        }

        // A built-in constant is hidden only from its declaration on.
        bool isBuiltIn = declaration.Span.Start >= mention.Statement.Span.Start
            && BuiltIns.Constant(mention.Name.Text) is not null;
        return isBuiltIn ? mention : mention with { Declaration = declaration };
    }
}
