using FuzzyModel.Binding;
using FuzzyModel.Editing;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>One statement of a model's text.</summary>
public sealed class ModelStatement
{
    private ModelStatement(StatementSyntax syntax, IEnumerable<Mention> mentions, GeneratedNames generated)
    {
        Range = TextRange.Of(syntax.Span);
        Kind = KindOf(syntax);
        Names = syntax switch
        {
            DataSyntax data => [data.Path.Value],
            OptionSyntax option => [option.Name.Text],
            RowSyntax { Name: { } label } => [label.Text],
            _ => [.. syntax.DeclaredNames.Select(name => name.Text)],
        };
        GeneratedName = syntax is RowSyntax { Name: null } row ? generated.For(row) : null;
        Uses = [.. mentions.Where(each => each.Role == MentionRole.Use).Select(each => each.Name.Text).Distinct()];
    }

    /// <summary>What it does.</summary>
    public ModelStatementKind Kind { get; }

    /// <summary>Where it is, with its semicolon.</summary>
    public TextRange Range { get; }

    /// <summary>The names that it declares; for an option its name, and for <c>data</c> the path.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>For an objective, constraint or goal that has no name, the one that results give it.</summary>
    public string? GeneratedName { get; }

    /// <summary>The names that it uses, declared or not, but neither indexes nor functions.</summary>
    public IReadOnlyList<string> Uses { get; }

    internal static ModelStatement[] AllOf(SyntaxTree tree, NameIndex names)
    {
        var generated = new GeneratedNames(tree.Statements);
        ILookup<int, Mention> mentions = names.Mentions.ToLookup(mention => mention.Statement.Span.Start);
        return [.. tree.Statements.Select(each => new ModelStatement(each, mentions[each.Span.Start], generated))];
    }

    private static ModelStatementKind KindOf(StatementSyntax syntax) => syntax switch
    {
        VariableSyntax => ModelStatementKind.Variable,
        ParameterSyntax => ModelStatementKind.Parameter,
        SetSyntax => ModelStatementKind.Set,
        LetSyntax => ModelStatementKind.Expression,
        RowSyntax { Kind: RowKind.Constraint } => ModelStatementKind.Constraint,
        RowSyntax { Kind: RowKind.Goal } => ModelStatementKind.Goal,
        RowSyntax => ModelStatementKind.Objective,
        DataSyntax => ModelStatementKind.Data,
        OptionSyntax => ModelStatementKind.Option,
        _ => ModelStatementKind.Invalid,
    };
}
