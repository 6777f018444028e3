using System.Text;

namespace FuzzyModel.Benchmarks.Editing;

/// <summary>How long an editor waits for the compiler, beside compiling the same text.</summary>
internal sealed class EditingBenchmark : IBenchmark
{
    private const int Lines = 1000;
    private const int LinesPerBlock = 5;
    private const int Rounds = 41;

    public string Name => "editing";

    public string Summary => "Diagnostics, completion and formatting for a 1,000-line model (target: under 100 ms).";

    public void Run(IReadOnlyList<string> arguments)
    {
        string sound = ModelText(), halfTyped = sound.Insert(sound.IndexOf('\n', sound.Length / 2), "\ns.t. x1[");
        (string Task, Action Work)[] rivals =
        [
            ("Model.Compile", () => Model.Compile(sound)),
            ("diagnostics, sound text", () => Require(ModelDocument.Analyze(sound).Diagnostics.Count == 0)),
            ("diagnostics, half-typed text", () => Require(ModelDocument.Analyze(halfTyped).Diagnostics.Count == 1)),
            ("completion", () => Require(ModelSyntax.Parse(sound).CompletionsAt(sound.Length - 3).Count > Lines / 2)),
            ("formatting", () => Require(ModelSyntax.Parse(sound).Format() == sound)),
        ];
        double[] seconds = Timing.Medians(Rounds, Array.ConvertAll(rivals, rival => rival.Work));
        Console.WriteLine("| task | median ms | ratio to compiling |\n| --- | --- | --- |");
        foreach (((string task, _), double time) in rivals.Zip(seconds))
        {
            Console.WriteLine(
                FormattableString.Invariant($"| {task} | {time * 1000:0.0} | {time / seconds[0]:0.00} |"));
        }
    }

    private static void Require(bool isRight)
    {
        if (!isRight)
        {
            throw new InvalidOperationException("The benchmark got a wrong answer.");
        }
    }

    private static string ModelText()
    {
        var text = new StringBuilder("set Weeks = 1..12;\n");
        for (int block = 1; block <= Lines / LinesPerBlock; block++)
        {
            text.Append(FormattableString.Invariant($"""
                param rate{block} = ~({block}, {block + 1}, {block + 3});
                var x{block}[Weeks] in [0, 100];
                let load{block} = sum(rate{block}*x{block}[t] for t in Weeks);
                subject to room{block}: load{block} + 2*load{Math.Max(1, block - 1)} <= ~(900 -> 1000);
                subject to ramp{block}[t in Weeks where t > 1]: x{block}[t] <= x{block}[t - 1] + 5;

                """));
        }

        return text.Append("maximize gain: load1;\n").ToString();
    }
}
