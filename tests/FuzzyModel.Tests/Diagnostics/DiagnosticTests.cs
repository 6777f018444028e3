using System.Text.RegularExpressions;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Diagnostics;

public partial class DiagnosticTests
{
    public static TheoryData<string, string> Faults
    {
        get
        {
            TheoryData<string, string> faults = [];
            foreach ((string code, string marked) in FaultyModels.All)
            {
                faults.Add(code, marked);
            }

            return faults;
        }
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void One_fault_gives_one_diagnostic_at_its_place(string code, string marked)
    {
        string source = FaultyModels.SourceOf(marked);

        BindResult result = Bind(source, FaultyModels.Limits);

        Diagnostic found = Assert.Single(result.Diagnostics);
        string actual = source.Insert(found.Span.End, "»").Insert(found.Span.Start, "«");
        Assert.Equal((code, marked), (found.Code, actual[FaultyModels.Preamble.Length..]));
        Assert.Equal(found.Severity == Severity.Error, result.Model is null);
    }

    [Fact]
    public Task Messages() => Verify(string.Join("\n\n", Examples().Select(example => example.Render())));

    [Fact]
    public void Every_code_has_a_snapshot_and_a_row_in_the_manual()
    {
        string folder = Repository.PathOf("src", "FuzzyModel", "Diagnostics");
        string catalog = string.Concat(Directory.GetFiles(folder, "Catalog.*.cs").Select(File.ReadAllText));
        string manual = File.ReadAllText(Repository.PathOf("docs", "diagnostics.md"));
        string[] codes = [.. FrontEndCode().Matches(catalog).Select(code => $"FZM{code.Value}").Distinct().Order()];

        Assert.Equal(codes, Examples().Select(example => example.Code).Distinct().Order());
        Assert.All(codes, code => Assert.Contains($"| {code} |", manual, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("maximize x")]
    [InlineData("maximize 2(x + 1);")]
    [InlineData("maximize profit 3*x;")]
    [InlineData("max x;")]
    [InlineData("x <= 1;")]
    [InlineData("s.t. x < 1;")]
    [InlineData("s.t. x => 1;")]
    [InlineData("s.t. x <= 1,200;")]
    [InlineData("s.t. x <= 5%;")]
    [InlineData("s.t. x <= ~(850, 780);")]
    [InlineData("s.t. x <= (1, 2, 3);")]
    [InlineData("minimize stokc[1];")]
    [InlineData("minimize make[chairs];")]
    [InlineData("minimize x(y + 1);")]
    [InlineData("option tolerance = 15;")]
    public void A_replacement_mends_the_fault(string statement)
    {
        string source = FaultyModels.Preamble + statement;

        Diagnostic found = Assert.Single(Bind(source).Diagnostics);

        string mended = source[..found.Span.Start] + found.Replacements[0] + source[found.Span.End..];
        Assert.Empty(Bind(mended).Diagnostics);
    }

    [Fact]
    public void Errors_of_all_kinds_come_in_one_run_and_in_source_order() => Assert.Equal(
        ["1:5 FZM2401", "2:10 FZM2001", "2:17 FZM2202", "3:6 FZM1003", "4:20 FZM2417", "5:11 FZM2201", "5:23 FZM2209"],
        Bind("""
            var x in [2, 1];
            minimize oops + ~(3, 2, 1);
            s.t. 2x <= 1;
            option tolerance = 9;
            s.t. x <= ~(1, 2) + x*~0;
            """).Diagnostics.Select(found => $"{found.Line}:{found.Column} {found.Code}"));

    [Theory]
    [InlineData("minimize 2x;")]
    [InlineData("minimize x;")]
    public void Only_so_many_errors_are_reported(string statement)
    {
        string[] codes = Bind(string.Concat(Enumerable.Repeat(statement, 1_000))).Codes();

        Assert.Equal((51, "FZM6009"), (codes.Length, codes[^1]));
    }

    [Fact]
    public void No_slip_of_the_hand_throws_or_goes_without_a_place()
    {
        var random = new Random(1);
        string[] sources = [.. FaultyModels.All.Select(fault => FaultyModels.SourceOf(fault.Marked))];
        string[] pieces = [.. sources.SelectMany(source => Piece().Matches(source)).Select(m => m.Value).Distinct()];
        for (int round = 0; round < 3_000; round++)
        {
            string source = sources[random.Next(sources.Length)];
            for (int slips = random.Next(1, 4); slips > 0; slips--)
            {
                int at = random.Next(Math.Min(FaultyModels.Preamble.Length, source.Length), source.Length + 1);
                source = source[..at] + pieces[random.Next(pieces.Length)]
                    + source[Math.Min(at + random.Next(4), source.Length)..];
            }

            Exception? thrown = Record.Exception(() => Assert.All(
                Bind(source, FaultyModels.Limits).Diagnostics,
                found => Assert.Contains("^", found.Render(), StringComparison.Ordinal)));
            Assert.True(thrown is null, $"{source}\n{thrown}");
        }
    }

    private static IEnumerable<Diagnostic> Examples() =>
    [
        .. FaultyModels.All.SelectMany(fault =>
            Bind(FaultyModels.SourceOf(fault.Marked), FaultyModels.Limits).Diagnostics),
        .. Bind("var größe;", new Limits { MaxFileBytes = 10 }).Diagnostics,
        Catalog.StackTooSmall(new SourceSpan(new SourceText("model.fzm", "minimize ((x));"), 11, 1)),
        Catalog.TooManyErrors(DiagnosticBag.Capacity),
        Catalog.TooMuchRepeated(new SourceSpan(new SourceText("model.fzm", "s.t. c[S]: total <= 1;"), 5, 1), 2_000),
        Catalog.OutOfMemory(),
    ];

    [GeneratedRegex(@"(?<=(Error|Warning|Note)\(\s*|FZM)[126]\d{3}")]
    private static partial Regex FrontEndCode();

    [GeneratedRegex(@"\w+ ?|\W")]
    private static partial Regex Piece();
}
