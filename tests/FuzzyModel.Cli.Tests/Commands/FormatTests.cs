using System.Text;

namespace FuzzyModel.Cli.Tests.Commands;

public class FormatTests
{
    [Theory]
    [InlineData(65001, "")]
    [InlineData(65001, "\uFEFF")]
    [InlineData(1200, "\uFEFF")]
    [InlineData(1200, "")]
    [InlineData(1201, "\uFEFF")]
    [InlineData(12000, "\uFEFF")]
    [InlineData(1252, "")]
    public void A_file_keeps_its_encoding_mark_and_line_ends(int codePage, string mark)
    {
        using var sandbox = new Sandbox();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(sandbox.PathOf("a.fzm"), encoding.GetBytes($"{mark}# café €\r\nvar x>=0 ;"));

        Assert.Equal(new Outcome(0, "Formatted $D/a.fzm.\n", ""), sandbox.Run("fmt $D/a.fzm"));
        Assert.Equal(
            encoding.GetBytes($"{mark}# café €\r\nvar x >= 0;\r\n"), File.ReadAllBytes(sandbox.PathOf("a.fzm")));
        Assert.Equal(new Outcome(0, "", ""), sandbox.Run("fmt --check $D/a.fzm"));
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    public void The_real_command_keeps_accents_that_are_saved_apart_from_their_letters(int codePage)
    {
        using var sandbox = new Sandbox();
        Encoding encoding = Encoding.GetEncoding(codePage);
        File.WriteAllBytes(sandbox.PathOf("a.fzm"), encoding.GetBytes("var cafe\u0301>=0;"));

        OutsideProgram.Run(Sandbox.Executable, "fmt", sandbox.PathOf("a.fzm"));

        Assert.Equal(encoding.GetBytes("var cafe\u0301 >= 0;\n"), File.ReadAllBytes(sandbox.PathOf("a.fzm")));
    }

    [Fact]
    public void A_file_of_mixed_encodings_is_left_alone()
    {
        using var sandbox = new Sandbox();
        byte[] mixed = [.. "var  größe; # caf"u8, 0xE9];
        File.WriteAllBytes(sandbox.PathOf("a.fzm"), mixed);

        Assert.Contains("FZM7201", sandbox.Run("fmt $D/a.fzm").Errors);
        Assert.Equal(mixed, File.ReadAllBytes(sandbox.PathOf("a.fzm")));
    }

    [Fact]
    public void A_check_changes_nothing()
    {
        using var sandbox = new Sandbox("var  x;");

        Assert.Equal(new Outcome(1, "$D/model.fzm is not formatted.\n", ""), sandbox.Run("fmt --check $M"));
        Assert.Equal("var  x;", sandbox.Read("model.fzm"));
    }

    [Fact]
    public void A_faulty_file_is_untouched_and_does_not_stop_the_others()
    {
        using var sandbox = new Sandbox("var  x;");
        sandbox.Write("bad.fzm", "var  x; minimize 2 x;");

        Outcome outcome = sandbox.Run("fmt $D/bad.fzm $D/none.fzm $M");

        Assert.Equal(2, outcome.Code);
        Assert.Contains("bad.fzm:1:18: error", outcome.Errors);
        Assert.Contains("FZM3001", outcome.Errors);
        Assert.Equal(("var  x; minimize 2 x;", "var x;\n"), (sandbox.Read("bad.fzm"), sandbox.Read("model.fzm")));
    }
}
