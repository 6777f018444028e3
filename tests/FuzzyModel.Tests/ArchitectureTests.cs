using System.Text.RegularExpressions;

namespace FuzzyModel.Tests;

public partial class ArchitectureTests
{
    private const string Root = "";

    /// <summary>A folder of the library may use only those before it.</summary>
    private static readonly string[] Order =
    [
        "Diagnostics", "Syntax", "Fuzzy", "Algebra", "Binding", "Reduction", "Emit", "Solvers", "Results", "Methods",
        "Formats", "Hosting", "Editing", Root,
    ];

    // The question and the answer stand at the root, but are the terms in which the methods work.
    private static readonly string[] Vocabulary = [nameof(SolveOptions), nameof(Solution)];

    private static readonly (string Folder, string Name, string Code)[] Files = ReadFiles();

    [Fact]
    public void Folders_depend_one_way() => Assert.Empty(
        from use in Uses()
        where Array.IndexOf(Order, use.Used) > Array.IndexOf(Order, use.Folder)
        select $"{use.File} uses {use.What}");

    [Fact]
    public void Every_folder_has_its_place() =>
        Assert.Equal(Order.Order(), Files.Select(file => file.Folder).Distinct().Order());

    [Fact]
    public void Solvers_know_nothing_of_fuzziness_or_syntax() => Assert.Empty(
        from use in Uses()
        where use.Folder is "Emit" or "Solvers"
        where use.Used is "Syntax" or "Fuzzy" or "Binding" or "Reduction" && use.What != nameof(Interval)
        select $"{use.File} uses {use.What}");

    [Fact]
    public void Only_syntax_knows_the_parser_generator() => Assert.Equal(
        ["Syntax"],
        Files.Where(file => file.Code.Contains("Antlr4", StringComparison.Ordinal)).Select(file => file.Folder)
            .Distinct());

    [Fact]
    public void The_library_never_touches_the_console() => Assert.Empty(
        from file in Files
        where file.Code.Contains("Console.", StringComparison.Ordinal)
        where !file.Name.Contains("/Generated/", StringComparison.Ordinal)
        select file.Name);

    [Fact]
    public void The_command_sees_only_the_public_api() => Assert.DoesNotContain(
        typeof(Model).Assembly.CustomAttributes,
        attribute => attribute.ConstructorArguments.Any(argument => argument.Value is "fzm"));

    // Internal types come in by their namespace. Those in the root namespace are found by name.
    private static IEnumerable<(string Folder, string File, string Used, string What)> Uses()
    {
        Dictionary<string, string> homes = Files
            .Where(file => file.Code.Contains("namespace FuzzyModel;", StringComparison.Ordinal))
            .SelectMany(file => TypeName().Matches(file.Code).Select(type => (Type: type.Groups[1].Value, file.Folder)))
            .Distinct()
            .ToDictionary();
        return Files.SelectMany(file => Namespace().Matches(file.Code)
            .Where(use => Order.Contains(use.Groups[1].Value))
            .Select(use => (file.Folder, file.Name, use.Groups[1].Value, use.Value))
            .Concat(TypeUse().Matches(file.Code)
                .Select(use => use.Value)
                .Where(type =>
                    homes.ContainsKey(type) && !(Vocabulary.Contains(type) && file.Folder is "Methods" or "Formats"))
                .Select(type => (file.Folder, file.Name, homes[type], type)))).Distinct();
    }

    private static (string, string, string)[] ReadFiles()
    {
        string library = Repository.PathOf("src", "FuzzyModel");
        return
        [
            .. from path in Directory.GetFiles(library, "*.cs", SearchOption.AllDirectories)
               let parts = Path.GetRelativePath(library, path).Split(Path.DirectorySeparatorChar)
               where parts[0] is not ("bin" or "obj")
               let code = Prose().Replace(File.ReadAllText(path), "")
               select (parts.Length == 1 ? Root : parts[0], string.Join('/', parts), code),
        ];
    }

    [GeneratedRegex(@"""(?:[^""\\\n]|\\.)*""|//.*")]
    private static partial Regex Prose();

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*?(?:class|struct|enum|interface|record(?! struct)) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeName();

    [GeneratedRegex(@"FuzzyModel\.(\w+)")]
    private static partial Regex Namespace();

    /// <summary>A name where only a type can stand: after <c>new</c>, or before the name of what it declares.</summary>
    [GeneratedRegex(@"(?<=new )[A-Z]\w+|(?<![.\w])[A-Z]\w+(?=[?\]\[>]* (?!is |as |with |switch|or |and |when |in )\w)")]
    private static partial Regex TypeUse();
}
