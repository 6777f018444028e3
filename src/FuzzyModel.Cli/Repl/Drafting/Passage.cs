namespace FuzzyModel.Cli.Repl;

/// <summary>A statement with the comments that travel with it. Two passages are never equal, however alike.</summary>
internal sealed class Passage(string code, ModelStatement statement)
{
    /// <summary>The comments and empty lines above it.</summary>
    public required string Lead { get; set; }

    public string Code { get; private set; } = code;

    /// <summary>What follows it on its last line.</summary>
    public required string Remark { get; set; }

    public ModelStatementKind Kind => statement.Kind;

    public IReadOnlyList<string> Names { get; private set; } = statement.Names;

    public IReadOnlyList<string> Uses => statement.Uses;

    /// <summary>What a user calls it: its names, or else the one that results give it.</summary>
    public IReadOnlyList<string> Titles => statement.GeneratedName is { } generated ? [generated] : Names;

    /// <summary>Whether other statements can use its names.</summary>
    public bool IsValue => Family == ModelStatementKind.Expression;

    // Names clash only within a family.
    private ModelStatementKind Family => Kind switch
    {
        ModelStatementKind.Goal => ModelStatementKind.Constraint,
        ModelStatementKind.Constraint or ModelStatementKind.Data or ModelStatementKind.Option => Kind,
        _ => ModelStatementKind.Expression,
    };

    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public bool IsValueCalled(string name) => IsValue && Names.Contains(name);

    public bool Replaces(Passage earlier) => Names.Count == 0
        ? (Kind, earlier.Kind, earlier.Names.Count) is (ModelStatementKind.Objective, ModelStatementKind.Objective, 0)
        : Family == earlier.Family && Names.Intersect(earlier.Names).Any();

    /// <summary>Takes some of the names out of <c>var x, y;</c>, but not all.</summary>
    public void Remove(IEnumerable<string> names)
    {
        foreach (string name in names.Intersect(Names).ToArray())
        {
            Code = Without(name);
            Names = [.. Names.Where(each => each != name)];
        }
    }

    /// <summary>Points a <c>data</c> statement at another path.</summary>
    public void Redirect(string path)
    {
        TextRange old = ModelSyntax.Parse(Code).Tokens.First(token => token.Class == TokenClass.Text).Range;
        (Code, Names) = (Code[..old.Start] + Quote(path) + Code[old.End..], [path]);
    }

    public override string ToString() => $"{Lead}{Code}{Remark}\n";

    // A declarator goes with the comma after it, and the last with the comma before it.
    private string Without(string name)
    {
        List<Word> words = [.. Word.AllOf(ModelSyntax.Parse(Code)).Where(word => word.Depth == 0)];
        int first = words.FindIndex(word => word.Class == TokenClass.Name && word.Text == name);
        int last = words[first + 1].Text == "[" ? first + 2 : first;
        (int from, int to) = name == Names[^1] ? (first - 1, last) : (first, last + 1);
        (string before, string after) = (Code[..words[from].Range.Start], Code[words[to].Range.End..]);
        return before + (before.EndsWith(' ') ? after.TrimStart(' ') : after);
    }
}
