using System.Text;
using FuzzyModel.Tests.Formats.Tables;

namespace FuzzyModel.Tests.Robustness;

/// <summary>A model that strains the library.</summary>
/// <param name="Name">What it is.</param>
/// <param name="Refusal">The code that compiling must give under the default limits; null if it must compile.</param>
/// <param name="Source">Makes its text.</param>
/// <param name="Data">Makes the file that it reads.</param>
internal sealed record OversizedInput(string Name, string? Refusal, Func<string> Source, Func<byte[]>? Data = null)
{
    private const int Deep = 100_000;

    /// <summary>Those that are refused before much work is done.</summary>
    public static IReadOnlyList<OversizedInput> Plain { get; } =
    [
        new("brackets", "FZM6002", () => $"var x; minimize {Repeat("(", Deep)}x{Repeat(")", Deep)};"),
        new("signs", "FZM6002", () => $"var x; minimize {Repeat("-", Deep)}x;"),
        new("powers", "FZM6002", () => $"var x; minimize {Repeat("x^", Deep)}x;"),
        new("conditionals", "FZM6002", () => $"var x; minimize {Repeat("if x > 0 then 1 else ", Deep / 10)}x;"),
        new("range", "FZM6005", () => "var x[1..100000, 1..100000];"),
        new("long-key", "FZM6007", () => $"var x[{{'{Repeat("k", Deep)}'}}, 1..1e5];"),
        new("long-name", "FZM6007", () => $"var x; s.t. {Repeat("c", Deep)}[1..1e5]: x <= 1;"),
        new("deep-json", "FZM6002", () => Reading("p.json"), () => Bytes($"{{\"p\": {Repeat("[", Deep)}")),
        new("far-cell", "FZM3013", () => Reading("p.xlsx"), () => Workbooks.Of(
            ("p", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"))),
        new("shared-fuzzy-let", "FZM6010", () => SharedLet("~2*x[i]", 5_000)),
    ];

    /// <summary>Those that take seconds, or much memory.</summary>
    public static IReadOnlyList<OversizedInput> Heavy { get; } =
    [
        new("spinning-filter", "FZM6008", () => "set S = {i for i in 1..1e6, j in 1..1e6 where mod(i*j, 7) > 9};"),
        new("packed-workbook", "FZM6001", () => Reading("p.xlsx"), () =>
            Workbooks.Of(("p", Repeat("<row/>", 12_000_000)))),
        new("many-cells", "FZM3013", () => Reading("p.csv"), () => Bytes(Repeat("1,1\n", 15_000_000))),
        new("many-tokens", "FZM6007", () => $"var x; minimize x{Repeat("+x", 30_000_000)};"),
        new("full-then-more", "FZM6007", () =>
            "var x[1..5e6]; s.t. c[i in 1..5e6]: x[i] <= i;"
            + Lines(9, k => $"let a{k}[i in 1..5e6] = 2*x[i];")),
        new("shared-let", "FZM6010", () => SharedLet("x[i]", 20_000)),
        new("shared-curved-let", "FZM6010", () => SharedLet("sin(x[i])", 20_000)),
        new("running-total", "FZM6010", () =>
            "var x[1..1e5] >= 0; let s[t in 1..1e5] = x[t] + (if t > 1 then s[t - 1] else 0);"
            + "s.t. c[t in 1..1e5]: s[t] <= t; maximize s[1e5];"),
        new("shared-let-at-limit", null, () => SharedLet("x[i]", 2_200)),
        new("shared-fuzzy-let-at-limit", null, () => SharedLet("~2*x[i]", 800)),
        new("written-10MB", null, () => $"var x in [0, 1]; maximize x{Repeat(" + 2*x", 1_700_000)};"),
        new("linear-sum", null, () => Sum("maximize", k => $"~{1 + (k % 7)}*x[{k}]")),
        new("curved-sum", null, () => Sum("minimize", k => $"(x[{k}] - 0.{1 + (k % 7)})^2")),
        new("let-chain", null, () => Chain(Deep, k => $"a{k}/2 + ~1")),
        new("curved-let-chain", null, () => Chain(Deep, k => $"sin(a{k})")),
        new("doubling", null, () => Chain(1_000, k => $"(a{k} + a{k})/2")),
        new("curved-doubling", null, () => Chain(1_000, k => $"sin(a{k})*cos(a{k}) + ~1")),
        new("long-product", null, () => "var x[1..1e5] in [0.5, 1]; maximize prod(x[i] for i in 1..1e5);"),
        new("dense-square", null, () => "var x[1..2e4] in [0, 1]; minimize (sum(x[i] for i in 1..2e4) - 7)^2;"),
        new("all-pairs", null, () =>
            "var x[1..700] in [0, 9]; minimize sum(1/(1 + (x[i] - x[j])^2) for i in 1..700, j in 1..i);"),
        new("coupled-chain", null, () =>
            "var x[1..12] in [0, 1]; let a[t in 1..2e4] = sin(x[1 + mod(t, 12)]*(if t > 1 then a[t - 1] else 1));"
            + "var y[1..300] in [0, 1]; minimize sum((y[i] - a[2e4])^2 for i in 1..300);"),
        new("inner-worst-cases", null, () =>
            "var x[1..2000] in [0, 2]; s.t. c[i in 1..2000]: sin(~(1, 2, 3)*x[i]) >= 0.99;"
            + "maximize sum(x[i] for i in 1..2000);"),
        new("many-goals", null, () =>
            "var x[1..2e4] in [0, 9]; goal g[i in 1..2e4]: x[i] >= ~(5 -> 1); s.t. sum(x[i] for i in 1..2e4) <= 6e4;"),
        new("many-objectives", null, () =>
            "var x[1..3000] in [0, 1]; s.t. sum(x[i] for i in 1..3000) <= 1;"
            + Lines(3_000, k => $"maximize x[{k + 1}];")),
        new("million-rows", null, () =>
            "var x[1..1e6] >= 0; s.t. c[i in 1..1e6]: x[i] <= ~(1 -> 2); maximize sum(x[i] for i in 1..1e6);"),
    ];

    /// <summary>Makes the text and the data, and gives what compiles them.</summary>
    public Func<Model> Prepare()
    {
        (string source, byte[] data) = (Source(), Data?.Invoke() ?? []);
        return () => Model.Compile(source, new CompileOptions { FileResolver = _ => new MemoryStream(data) });
    }

    /// <summary>A <c>let</c> for each number below the length, each made from the one before.</summary>
    public static string Chain(int length, Func<int, string> next) =>
        $"var a0 in [0, 1]; {Lines(length, k => $"let a{k + 1} = {next(k)};")} maximize a{length};";

    public static string SharedLet(string term, int size) =>
        $"set S = 1..{size}; var x[S] in [0, 1]; let total = sum({term} for i in S);"
        + "s.t. share[i in S]: x[i] + total <= i; maximize total;";

    /// <summary>An objective of 100,000 written terms.</summary>
    public static string Sum(string sense, Func<int, string> term) =>
        $"var x[1..{Deep}] in [0, 1]; {sense} {string.Join(" + ", Enumerable.Range(1, Deep).Select(term))};";

    private static string Reading(string file) => $"set S; param p[S]; data \"{file}\";";

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static string Repeat(string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
}
