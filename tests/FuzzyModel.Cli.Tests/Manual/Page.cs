using System.Text.RegularExpressions;

namespace FuzzyModel.Cli.Tests.Manual;

/// <summary>A fenced block of a page, with the line of prose before it.</summary>
internal sealed record Block(string Language, string Text, string Lead);

/// <summary>A Markdown file of the manual, by its path from the root of the checkout.</summary>
internal sealed partial class Page(string path)
{
    private readonly string _text = File.ReadAllText(Repository.PathOf(path));

    public static TheoryData<string> All =>
    [
        "README.md",
        "CONTRIBUTING.md",
        "src/PACKAGE.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}")
            .Order(),
    ];

    public IEnumerable<Block> Blocks => Fence().Matches(_text).Select(match => new Block(
        match.Groups["language"].Value, match.Groups["text"].Value, _text[..match.Index].TrimEnd().Split('\n')[^1]));

    /// <summary>The targets of its links to the checkout, as a full path and an anchor.</summary>
    public IEnumerable<(string File, string Anchor)> Links => Link().Matches(Prose).Select(link => (
        link.Groups["file"].Length == 0
            ? Repository.PathOf(path)
            : Path.GetFullPath(link.Groups["file"].Value, Path.GetDirectoryName(Repository.PathOf(path))!),
        link.Groups["anchor"].Value));

    public IEnumerable<string> Anchors => Heading().Matches(Prose)
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value.ToLowerInvariant(), "").Replace(' ', '-'));

    private string Prose => Fence().Replace(_text, "");

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
