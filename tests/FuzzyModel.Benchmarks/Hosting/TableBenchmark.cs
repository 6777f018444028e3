using System.Text;

namespace FuzzyModel.Benchmarks.Hosting;

internal sealed class TableBenchmark : IBenchmark
{
    private const int Side = 500;
    private const int Rounds = 5;
    private const string Source = "set A; set B; param cost[A, B]; data \"cost.csv\";";

    public string Name => "table";

    public string Summary => "Loading a table of 250,000 rows, against splitting its lines into a dictionary.";

    public void Run(IReadOnlyList<string> arguments)
    {
        (string Kind, byte[] Bytes)[] tables =
        [
            ("numbers", Table(",", n => $"{n}.25")),
            ("decimal commas", Table(";", n => $"1.{n % 900 + 100},25")),
            ("fuzzy literals", Table(",", n => $"\"~({n}, {n + 1}, {n + 3})\"")),
        ];
        double first = Timing.Seconds(() => Load(tables[0].Bytes));
        IEnumerable<Action> loads = tables.Select(table => (Action)(() => Load(table.Bytes)));
        double[] seconds = Timing.Medians(Rounds, [() => Split(tables[0].Bytes), .. loads]);

        Console.WriteLine("| cells | median s | ratio to Split |\n| --- | --- | --- |");
        string[] kinds = ["numbers, by Split", .. tables.Select(table => table.Kind)];
        foreach ((string kind, double time) in kinds.Zip(seconds))
        {
            Console.WriteLine($"| {kind} | {time:F3} | {time / seconds[0]:F1} |");
        }

        Console.WriteLine($"\nThe first load in the process took {first:F2} s.");
    }

    private static byte[] Table(string separator, Func<int, string> value) => Encoding.UTF8.GetBytes(string.Join(
        '\n',
        Enumerable.Range(0, Side * Side)
            .Select(n => string.Join(separator, $"plant {n / Side}", $"market {n % Side}", value(n)))
            .Prepend(string.Join(separator, "from", "to", "cost"))));

    private static void Load(byte[] table) =>
        Model.Compile(Source, new CompileOptions { FileResolver = _ => new MemoryStream(table) });

    private static void Split(byte[] table) => GC.KeepAlive(Encoding.UTF8.GetString(table).Split('\n').Skip(1)
        .Select(line => line.Split(','))
        .ToDictionary(cells => (cells[0], cells[1]), cells => double.Parse(cells[2], provider: null)));
}
