namespace FuzzyModel.Tests.Formats;

public sealed class LpReaderTests
{
    private const string Head = "min\n z: x\nst\n";

    private const string Whole = """
        \ A comment
        MAXIMIZE
          profit: 3x + 2.5e1 y[a-b,1]
            - z(1,'c') + 7 \ and another
        Subject   To
         c2: x + y[a-b,1] =< 4
         -2 <= x - z(1,'c') <= +8
        Bounds
         -infinity <= z(1,'c') <= 5
         x <= 1e+30
        Binaries
         x
        Generals y[a-b,1]
        semi-continuous
        sos
        End
        """;

    [Fact]
    public void Reads_a_whole_file() => Assert.Equal(
        "max profit: 3*x + 25*y[a-b,1] - 1*z(1,'c') + 7; c2: 1*x + 1*y[a-b,1] <= 4; "
            + "c2_: -2 <= 1*x - 1*z(1,'c') <= 8; x int [0, 1]; y[a-b,1] int [0, inf]; z(1,'c') [-inf, 5];",
        Describe(Whole));

    [Theory]
    [InlineData("r: x > -1", "r: 1*x >= -1;")]
    [InlineData("r : - - x + 2 = 5", "r: 1*x = 3;")]
    [InlineData("7: 2e1x + 2 e1 < 5", "7: 20*x + 2*e1 <= 5;")]
    [InlineData("r: 3 <= x", "r: 1*x >= 3;")]
    [InlineData("r: 9 >= x + 1 >= 2", "r: 1 <= 1*x <= 8;")]
    [InlineData("r: -inf <= x <= 2", "r: 1*x <= 2;")]
    [InlineData("r: >= -1", "r: 0 >= -1;")]
    [InlineData("r: 0 >= -1\n s: x <= 1", "r: 0 >= -1; s: 1*x <= 1;")]
    [InlineData("r: 0 >= -1\n x <= 1", "r: 0 >= -1; c2: 1*x <= 1;")]
    [InlineData("r: x <= inf\n s: x\n <=\n 1", "s: 1*x <= 1;")]
    [InlineData("end: x <= 1 st: x >= 0", "end: 1*x <= 1; st: 1*x >= 0;")]
    [InlineData("Lazy Constraints\n x - ~r_1 = 1", "c1: 1*x - 1*~r_1 = 1;")]
    public void Reads_rows(string rows, string expected) =>
        Assert.StartsWith($"min z: 1*x; {expected} x [", Describe($"{Head} {rows}\nend"));

    [Theory]
    [InlineData("x FREE", "x [-inf, inf]")]
    [InlineData("x = -2", "x [-2, -2]")]
    [InlineData("x >= -Inf", "x [-inf, inf]")]
    [InlineData("1 <= x\n x <= 2", "x [1, 2]")]
    [InlineData("inf >= x >= 3", "x [3, inf]")]
    [InlineData("x = 1\nbinary\n x", "x int [1, 1]")]
    public void Reads_bounds(string bounds, string expected) =>
        Assert.EndsWith($" {expected};", Describe($"{Head}bounds\n {bounds}\nend"));

    [Fact]
    public void An_indented_variable_is_no_heading() => Assert.Equal(
        "min z: 1*bin + 1*end; bin int [0, inf]; end int [0, 3];",
        Describe("min\n z: bin + end\nbounds\n end <= 3\ngeneral\n bin\n end\nend"));

    [Theory]
    [InlineData(4001, Head + " x <= 1«»\n")]
    [InlineData(4002, Head + "end\n«x» <= 1")]
    [InlineData(4003, "min\n x + «[» x^2 ]/2\nend")]
    [InlineData(4003, Head + " b = 1 «->» x <= 3\nend")]
    [InlineData(4003, Head + "«SOS»\n s: S1:: x:1\nend")]
    [InlineData(4003, Head + "«semi-continuous»\n x\nend")]
    [InlineData(4003, Head + "«General Constraints»\n g: x = MAX ( y , 1 )\nend")]
    [InlineData(4003, "min «multi»-objectives\n a: Priority=1\nend")]
    [InlineData(4004, Head + " «1,5» x <= 3\nend")]
    [InlineData(4004, Head + " «1e999» x <= 3\nend")]
    [InlineData(4004, "min\n x + «inf»\nend")]
    [InlineData(4005, Head + " r: x <= 1\n «r»: x >= 0\nend")]
    [InlineData(4006, "min\n «x»\nbounds\n x <= -1\nend")]
    [InlineData(4201, "«max»: 3x + 2y;")]
    [InlineData(4201, "min\n x «y»\nend")]
    [InlineData(4201, Head + " 3 «*» x <= 1\nend")]
    [InlineData(4201, Head + " x <= 2 «y»\n + z <= 4\nend")]
    [InlineData(4201, Head + " x <= «y»\nend")]
    [InlineData(4201, Head + " 1 <= x «>=» 0\nend")]
    [InlineData(4201, Head + " «r»: x >= inf\nend")]
    [InlineData(4201, Head + " r: x + «s»: x >= 1\nend")]
    [InlineData(4201, Head + "«max»\n y\nend")]
    [InlineData(4201, Head + "bounds\n x <= 2 «y»\n <= 4\nend")]
    [InlineData(4210, "min\n x\n«\\* constant term = 7 *\\»\nend")]
    [InlineData(4211, Head + "general\n «X»\nend")]
    public void Reports(int code, string marked) => ReadModels.AssertMessage(ExportFormat.Lp, marked, code);

    [Fact]
    public void Refuses_a_file_cut_anywhere() => ReadModels.AssertEveryCutIsRefused(ExportFormat.Lp, Whole);

    [Fact]
    public void Survives_damage() => ReadModels.AssertDamageIsSurvived(ExportFormat.Lp, Whole);

    private static string Describe(string text) => ReadModels.Describe(ExportFormat.Lp, text);
}
