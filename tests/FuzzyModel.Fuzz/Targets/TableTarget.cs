using System.Text;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>Fills a model from a damaged text file.</summary>
internal sealed class TableTarget(string extension, string vocabulary, string[] examples)
    : FuzzTarget(extension, 5_000, $"{vocabulary} A B cost d rate ~15 ~(1,2,3) ~(1->2) ~gauss(1,2) ~(1/0)")
{
    private const string Source = """
        set A; set B; param rate default 1; param cost[A] default 0; param d[A, B] default 0;
        """;

    public static TableTarget Csv() => new(
        "csv",
        ", ; | \"\" 1,234 1.234,5 1'000 5% $3 (4) cost_low cost_high sep=; #N/A",
        [
            "A,cost\nchairs,25\n\"side, tables\",~18\n",
            "Prices\r\n\r\nA;cost_low;cost;cost_high\r\nx;1,5;2;3\r\ny;1.000,5;2000;3000\r\n",
            "A\tB\td\nx\tp\t1\nx\tq\t~(1, 2, 3)\n",
            ",p,q\nx,1,\"1,200.5\"\ny,,4\n",
            "name,value\nrate,0.05\n",
            "A\nx\ny\n",
        ]);

    public static TableTarget Json() => new(
        "json",
        "{ } [ ] , : null true {} [] \"\" \\u0000 \\ud800 /**/ [[1,2]] {\"x\":1}",
        [
            "{\"A\": [\"x\", \"y\"],\n\"B\": [1, 2],\n\"cost\": {\"x\": 1, \"y\": \"~2\"},\n\"rate\": 0.5}",
            "{\"d\": {\"x\": {\"p\": 1.5, \"q\": \"~(1, 2, 3)\"}}}",
            "{\"A\": [1, 2], \"B\": [\"p\"],\n\"d\": [[1], [2]]}",
            "[{\"A\": \"x\", \"cost\": 1},\n{\"A\": \"y\", \"cost\": 2}]",
        ]);

    /// <summary>Whether the model accepts the file as its data.</summary>
    public static bool Supply(string path, byte[] file) => Promises.Compile(
        Bytes(Source),
        Promises.Options with { DataFiles = [path], FileResolver = _ => new MemoryStream(file) }) is not null;

    public override IEnumerable<byte[]> Seeds(Random random) =>
        [.. examples.Select(Bytes), [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(examples[0])]];

    public override bool Run(byte[] input) => Supply($"d.{Name}", input);
}
