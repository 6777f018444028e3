using System.Text.RegularExpressions;

namespace FuzzyModel.Tests;

/// <summary>
/// A case of a file in tests/cases: a line <c>== name | arguments | expectations</c>, then optionally a model, then
/// optionally other files, each after a line <c>-- name</c>. In the arguments, <c>$M</c> is the model and <c>$D</c> its
/// folder; other paths are relative to tests/cases. A case without text reuses the files of the one before.
/// </summary>
internal sealed partial record AcceptanceCase(
    string Name, string[] Arguments, string[] Expectations, IReadOnlyDictionary<string, string> Files)
{
    public const string ModelFile = "model.fzm";

    public static string Folder => Repository.PathOf("tests", "cases");

    /// <param name="suite">A file's name without its extension, such as <c>paper</c>.</param>
    public static IEnumerable<AcceptanceCase> Read(string suite)
    {
        Dictionary<string, string> files = [];
        foreach (string block in CaseMark().Split(File.ReadAllText(Path.Combine(Folder, $"{suite}.cases"))).Skip(1))
        {
            string[] parts = block.Split('\n', 2);
            if (parts is [_, var body] && !string.IsNullOrWhiteSpace(body))
            {
                string[] namesAndTexts = [ModelFile, .. FileMark().Split(body.TrimEnd('\n') + "\n")];
                files = namesAndTexts.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
            }

            string[] header = parts[0].Split('|', StringSplitOptions.TrimEntries);
            yield return new AcceptanceCase(header[0], Words(header[1]), Words(header[2]), files);
        }
    }

    /// <summary>Splits at spaces that are not within quotes.</summary>
    public static string[] Words(string line) =>
        [.. Word().Matches(line).Select(word => Quoted().Replace(word.Value, "$1$2"))];

    [GeneratedRegex("^== ", RegexOptions.Multiline)]
    private static partial Regex CaseMark();

    [GeneratedRegex(@"^-- (\S+)\n", RegexOptions.Multiline)]
    private static partial Regex FileMark();

    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("\"([^\"]*)\"|'([^']*)'")]
    private static partial Regex Quoted();
}
