using FuzzyModel.Diagnostics;

namespace FuzzyModel.Tests.Diagnostics;

public class DiagnosticRendererTests
{
    [Theory]
    [InlineData("a «bc» d", "a bc d", "  ^^")]
    [InlineData("ab«»", "ab", "  ^")]
    [InlineData("\ta «b»", "    a b", "      ^")]
    [InlineData("需要 «需»", "需要 需", "     ^^")]
    [InlineData("e\u0301 «b»", "e\u0301 b", "  ^")]
    [InlineData("\u001B[2J\u202E «b»", "\uFFFD[2J\uFFFD b", "      ^")]
    [InlineData("a «b\r\nc»", "a b", "  ^")]
    public void The_marks_stand_under_the_span(string marked, string line, string marks) => Assert.Equal(
        [$"  1 | {line}", $"    | {marks}", "  help: Remedy."], Diagnose(marked).Render().Split('\n')[1..]);

    [Fact]
    public void A_long_line_is_cut_to_a_window()
    {
        string[] lines = Diagnose($"{new string('a', 5_000)}«X»{new string('b', 5_000)}").Render().Split('\n');

        Assert.Matches(@"^  1 \| \.\.\.a{40}Xb{59}\.\.\.$", lines[1]);
        Assert.Equal(lines[1].IndexOf('X', StringComparison.Ordinal), lines[2].IndexOf('^', StringComparison.Ordinal));
    }

    [Fact]
    public void One_line_has_the_place_the_code_and_the_message() =>
        Assert.Equal("m.fzm:2:3: error FZM0: Cause. Remedy.", Diagnose("a\rb «c»").ToString());

    [Fact]
    public void A_message_without_a_place_has_no_excerpt_and_stays_harmless() => Assert.Equal(
        "warning H1: One\uFFFD two.", new Diagnostic("H1", Severity.Warning, "One\a\ntwo.", "").Render());

    private static Diagnostic Diagnose(string marked)
    {
        string[] parts = marked.Split('«', '»');
        var span = new SourceSpan(new SourceText("m.fzm", string.Concat(parts)), parts[0].Length, parts[1].Length);
        return new Diagnostic("FZM0", Severity.Error, span, "Cause.", "Remedy.");
    }
}
