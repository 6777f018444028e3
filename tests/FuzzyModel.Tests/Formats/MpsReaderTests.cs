namespace FuzzyModel.Tests.Formats;

public sealed class MpsReaderTests
{
    private const string Head = "ROWS\n N z\n L r\nCOLUMNS\n x z 1 r 2\n";

    private const string Fixed = """
        * Names may hold spaces, and a set may have no name.
        NAME          TWO WORDS
        ROWS
         N  MY COST
         G  ROW 1
        COLUMNS
            MARKER                 'MARKER'                 'INTORG'
            X 1       MY COST            1.5   ROW 1               2.
            MARKER                 'MARKER'                 'INTEND'
            Y         ROW 1           -1D+01   $a comment
        RHS
                      ROW 1                4   MY COST              7
        BOUNDS
         UP           X 1                  9
        ENDATA
        """;

    private const string Free = """
        NAME
        OBJSENSE
            MAX
        ROWS
         N profit
         E a_long_row_name
        COLUMNS
        	x[a,b] profit 1e2 a_long_row_name +.5
        y profit 0 $ empty column
        RHS
        RHS a_long_row_name 3
        ENDATA
        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Reads_fixed_columns(string lineEnd) => Assert.Equal(
        "min MY COST: 1.5*X 1 - 7; ROW 1: 2*X 1 - 10*Y >= 4; X 1 int [0, 9]; Y [0, inf];",
        Describe(Fixed.ReplaceLineEndings(lineEnd)));

    [Fact]
    public void Reads_free_form() => Assert.Equal(
        "max profit: 100*x[a,b] + 0*y; a_long_row_name: 0.5*x[a,b] = 3; x[a,b] [0, inf]; y [0, inf];", Describe(Free));

    [Theory]
    [InlineData("OBJSENSE MAXIMIZE\n", "max a: 1*x;")]
    [InlineData("OBJSENSE\nMAX\n", "max a: 1*x;")]
    [InlineData("OBJNAME b\n", "min b: 2*x;")]
    [InlineData("* Maximize: the objective row is negated.\n", "max a: -1*x;")]
    public void Finds_the_objective(string head, string expected) =>
        Assert.StartsWith(expected, Describe(head + "ROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA"));

    [Theory]
    [InlineData("L", "-2", "8 <= 1*x <= 10")]
    [InlineData("G", "-2", "10 <= 1*x <= 12")]
    [InlineData("E", "2", "10 <= 1*x <= 12")]
    [InlineData("E", "-2", "8 <= 1*x <= 10")]
    [InlineData("L", "0", "1*x = 10")]
    [InlineData("E", "1e30", "1*x >= 10")]
    public void Reads_ranges(string type, string range, string expected) => Assert.StartsWith(
        $"r: {expected};", Describe($"ROWS\n {type} r\nCOLUMNS\n x r 1\nRHS\n r 10\nRANGES\n R r {range}\nENDATA"));

    [Theory]
    [InlineData("LO B x -2", "x [-2, inf]")]
    [InlineData("UP x 3", "x [0, 3]")]
    [InlineData("UP B x -3", "x [-inf, -3]")]
    [InlineData("UP B x -3\n LO B x -5", "x [-5, -3]")]
    [InlineData("FX B x 4", "x [4, 4]")]
    [InlineData("FR B x", "x [-inf, inf]")]
    [InlineData("MI x", "x [-inf, inf]")]
    [InlineData("UP B x 1\n PL B x", "x [0, inf]")]
    [InlineData("BV B x 1", "x int [0, 1]")]
    [InlineData("BV x 1", "x int [0, 1]")]
    [InlineData("LI B x 2", "x int [2, inf]")]
    [InlineData("UI B x 2", "x int [0, 2]")]
    [InlineData("LO B x -Inf\n UP B x 1e+30", "x [-inf, inf]")]
    public void Reads_bounds(string lines, string expected) =>
        Assert.EndsWith($" {expected};", Describe($"{Head}BOUNDS\n {lines}\nENDATA"));

    [Theory]
    [InlineData(4001, Head + "RHS\n B r 1«»\n")]
    [InlineData(4001, "«»")]
    [InlineData(4002, Head + "ENDATA\n«NAME» more")]
    [InlineData(4003, Head + "«QUADOBJ»\n x x 1\nENDATA")]
    [InlineData(4003, Head + "«SOS»\n S1 a\nENDATA")]
    [InlineData(4003, Head + "BOUNDS\n «SC» B x 4\nENDATA")]
    [InlineData(4004, Head + " y z «1,5»\nENDATA")]
    [InlineData(4004, Head + " y z «1e999»\nENDATA")]
    [InlineData(4004, Head + "RHS\n B r «NaN»\nENDATA")]
    [InlineData(4005, "ROWS\n N z\n L «z»\nENDATA")]
    [InlineData(4006, "ROWS\n N z\nCOLUMNS\n «x» z 1\nBOUNDS\n LO B x 2\n UP B x 1\nENDATA")]
    [InlineData(4101, Head + "«BOUND»\n UP B x 1\nENDATA")]
    [InlineData(4101, "«var» x >= 0;")]
    [InlineData(4102, Head + " «y z»\nENDATA")]
    [InlineData(4102, Head + "BOUNDS\n «UP B x»\nENDATA")]
    [InlineData(4103, "ROWS\n «Q» z\nENDATA")]
    [InlineData(4103, "OBJSENSE\n «UP»\nENDATA")]
    [InlineData(4104, Head + " y «R» 1\nENDATA")]
    [InlineData(4104, Head + "BOUNDS\n UP B «y» 1\nENDATA")]
    [InlineData(4105, Head + " x «r» 3\nENDATA")]
    [InlineData(4105, Head + "RHS\n B r 1 «r» 2\nENDATA")]
    [InlineData(4106, Head + " y r 1\n «x» r 3\nENDATA")]
    [InlineData(4110, "ROWS\n N z\n N «other»\n N third\nENDATA")]
    [InlineData(4111, Head + "RHS\n A r 1\n «B» r 2\nENDATA")]
    [InlineData(4112, Head + " M 'MARKER' 'INTORG'\n «n» z 1\nENDATA")]
    [InlineData(4113, "ROWS\n N z\nCOLUMNS\n «x» z 1\nBOUNDS\n UP B x -1\nENDATA")]
    public void Reports(int code, string marked) => ReadModels.AssertMessage(ExportFormat.Mps, marked, code);

    [Fact]
    public void A_fault_in_a_fixed_file_is_not_blamed_on_its_spaces() =>
        ReadModels.AssertMessage(ExportFormat.Mps, Fixed.Replace("UP           X 1", "UP           «X 2»"), 4104);

    [Fact]
    public void Keeps_to_the_limits()
    {
        const ExportFormat Mps = ExportFormat.Mps;
        ReadModels.AssertMessage(Mps, Head + " «y» r 1\nENDATA", 6005, new Limits { MaxVariables = 1 });
        ReadModels.AssertMessage(Mps, "ROWS\n N z\n L a\n L «b»\nENDATA", 6006, new Limits { MaxConstraints = 1 });
        ReadModels.AssertMessage(Mps, Head + " y r «1»\nENDATA", 6007, new Limits { MaxTerms = 2 });
    }

    [Fact]
    public void Refuses_a_file_cut_anywhere() => ReadModels.AssertEveryCutIsRefused(ExportFormat.Mps, Fixed);

    [Theory]
    [InlineData(Fixed)]
    [InlineData(Free)]
    public void Survives_damage(string text) => ReadModels.AssertDamageIsSurvived(ExportFormat.Mps, text);

    private static string Describe(string text) => ReadModels.Describe(ExportFormat.Mps, text);
}
