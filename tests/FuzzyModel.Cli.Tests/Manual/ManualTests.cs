namespace FuzzyModel.Cli.Tests.Manual;

/// <summary>
/// Runs the manual. An <c>fzm</c> block is a whole model. A <c>console</c> block has commands with their real output,
/// blank lines aside, where a line of three dots stands for any lines.
/// </summary>
public class ManualTests
{
    public static TheoryData<string> Pages => Page.All;

    [NeedsShell]
    [MemberData(nameof(Pages))]
    public void Every_model_compiles_and_every_command_prints_what_is_shown(string path)
    {
        using var reader = new Reader();
        Block[] blocks = [.. new Page(path).Blocks];
        Array.ForEach(blocks, reader.Save);

        Assert.All(blocks.Where(block => block.Language == "fzm"), reader.Compile);
        Assert.All(blocks, block => (block.Language == "console" ? reader.Replay : (Action<Block>)reader.Save)(block));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string path) => Assert.All(new Page(path).Links, link =>
    {
        Assert.True(Path.Exists(link.File), $"There is no {link.File}.");
        Assert.True(
            link.Anchor.Length == 0 || new Page(link.File).Anchors.Contains(link.Anchor),
            $"There is no #{link.Anchor}.");
    });

    [Fact]
    public void The_readme_lists_every_page()
    {
        string[] linked = [.. new Page("README.md").Links.Select(link => link.File)];

        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), page => Assert.Contains(page, linked));
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class NeedsShellAttribute : TheoryAttribute
    {
        public NeedsShellAttribute() => Skip = OutsideProgram.SkipReason("sh");
    }
}
