using System.Text;

namespace FuzzyModel.Tests.Editing;

public class FormatterTests
{
    private static readonly string[] Gaps =
        [" ", " ", " ", "    ", "\t", "\n", "\n\n\n  ", " # note\n", " /* a\n b */ "];

    public static TheoryData<string> Samples =>
        [.. Models("samples").Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [InlineData("var x,y>=0 ;maximize  p :3 * x+ - y ^ 2;", "var x, y >= 0;\nmaximize p: 3*x + -y^2;\n")]
    [InlineData("param a=~ ( 15+/-20 % ) ;\n\n\n\nset S=1 .. 3;", "param a = ~(15 +/- 20%);\n\nset S = 1..3;\n")]
    [InlineData("var x [i in S]in[0 ,c [i]]start -1;", "var x[i in S] in [0, c[i]] start -1;\n")]
    [InlineData("  # top  \nvar x;# why\n  /* end */", "# top\nvar x;  # why\n/* end */\n")]
    [InlineData("minimize x\n+ sum (y\nfor i in S)\n;", "minimize x\n    + sum(y\n        for i in S);\n")]
    [InlineData("param d[A] = {\na:   1,\n  bb: 10\n  };", "param d[A] = {\n    a:   1,\n    bb: 10\n};\n")]
    [InlineData("s.t. a:   x>=1;\ns.t. long: x<=2;", "s.t. a:    x >= 1;\ns.t. long: x <= 2;\n")]
    [InlineData("s.t. a: x>=1;\ns.t. long: x<=2;", "s.t. a: x >= 1;\ns.t. long: x <= 2;\n")]
    [InlineData("var x;     # a\nvar long; # b", "var x;     # a\nvar long;  # b\n")]
    [InlineData("var x;    # a\nvar y;\nvar long; # b", "var x;    # a\nvar y;\nvar long; # b\n")]
    [InlineData("var x;\r\nvar y;", "var x;\r\nvar y;\r\n")]
    [InlineData("s.t. 2 × x≤3 ; set S=0 .. .5;", "s.t. 2×x ≤ 3;\nset S = 0.. .5;\n")]
    [InlineData("param a = ~(3 +-1);", "param a = ~(3 +-1);\n")]
    [InlineData(" \n", "")]
    public void The_layout_is_evened_out(string written, string expected) => Assert.Equal(expected, Format(written));

    [Fact]
    public void A_long_line_breaks_at_its_loosest_operator()
    {
        string term = "sum(price[product]*make[product, week] for product in Products, week in Weeks)";

        Assert.Equal($"maximize gain: {term}\n    - {term};\n", Format($"maximize gain: {term} - {term};"));
    }

    [Fact]
    public void A_body_that_fits_a_line_gets_one()
    {
        string body = "sum(hours[product]*make[product, t] for product in Products) <= regular[t] + extra[t];";

        Assert.Equal($"s.t. labour[t in Months]:\n    {body}\n", Format($"s.t. labour[t in Months]: {body}"));
    }

    [Fact]
    public void A_sum_that_was_wrapped_wider_is_filled_anew()
    {
        string line = string.Join(" + ", Enumerable.Repeat("2*x", 19));

        Assert.Equal(Format($"minimize {line} + {line} + {line};"), Format($"minimize {line} +\n{line}\n+ {line};"));
    }

    [Fact]
    public void A_very_long_sum_fills_its_lines()
    {
        string[] lines =
            Format($"minimize {string.Join('+', Enumerable.Repeat("2*x", 20_000))};").TrimEnd().Split('\n');

        Assert.All(lines[..^1], line => Assert.InRange(line.Length, 94, 100));
    }

    [Fact]
    public void A_text_with_syntax_errors_is_refused() =>
        Assert.Equal("FZM1003", Assert.Throws<ModelException>(() => Format("minimize 25 x;")).Diagnostics[0].Code);

    [Theory]
    [MemberData(nameof(Samples))]
    public void The_samples_are_formatted(string sample)
    {
        string text = File.ReadAllText(Repository.PathOf(sample));

        Assert.Equal(text, Format(text));
    }

    [Fact]
    public void Any_layout_keeps_its_words_and_settles_in_one_pass()
    {
        var random = new Random(1);
        foreach (string path in Models("samples").Concat(Models("tests", "problems")))
        {
            foreach (int calm in (int[])[1, 5, 40])
            {
                string scrambled = Scramble(File.ReadAllText(path), calm, random), once = Format(scrambled);

                Assert.Equal(scrambled.Where(IsInk), once.Where(IsInk));
                Assert.Equal(once, Format(once));
            }
        }

        static bool IsInk(char letter) => !char.IsWhiteSpace(letter);
    }

    private static string Format(string text) => ModelSyntax.Parse(text).Format();

    private static IEnumerable<string> Models(params string[] folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*.fzm", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("bin"))
            .Order(StringComparer.Ordinal);

    // One gap in every few is an odd one, and the rest are single spaces.
    private static string Scramble(string text, int calm, Random random)
    {
        var scrambled = new StringBuilder();
        foreach ((TextRange range, TokenClass kind) in ModelSyntax.Parse(text).Tokens)
        {
            string gap = random.Next(calm) == 0 ? Gaps[random.Next(Gaps.Length)] : " ";
            scrambled.Append(text, range.Start, range.Length).Append(kind == TokenClass.Comment ? "\n" : gap);
        }

        return scrambled.ToString();
    }
}
