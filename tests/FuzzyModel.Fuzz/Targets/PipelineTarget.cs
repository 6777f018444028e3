using FuzzyModel.Fuzz.Generation;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>Takes generated models through all that a host can do. The first line decides the options.</summary>
internal sealed class PipelineTarget() : FuzzTarget("pipeline", 60, "")
{
    private static readonly double[] Levels = [0, 0.25, 0.5, 0.8, 1];

    public override IEnumerable<byte[]> Seeds(Random random) => [];

    public override byte[] Vary(Random random, IReadOnlyList<byte[]> corpus) =>
        Bytes($"# options {random.Next()}\n{ModelGenerator.Write(random)}");

    public override bool Run(byte[] input)
    {
        var random = new Random(Digest(input.AsSpan(0, Math.Max(Array.IndexOf(input, (byte)'\n'), 0))));
        Fuzzify fuzzify = random.OneIn(12) ? (Fuzzify)random.Next(1, 8) : Fuzzify.None;
        if (Promises.Compile(input, Promises.Options with { Fuzzify = fuzzify }) is not { } model)
        {
            return false;
        }

        bool isModerate = model.Source.Contains(ModelGenerator.ModerateMark, StringComparison.Ordinal);
        var trial = new Trial(model, OptionsFrom(random), isModerate);
        Solution solution = trial.SolveAndExport();
        trial.Explain();
        trial.Reevaluate(solution);
        if (random.OneIn(3))
        {
            trial.Anneal(solution);
        }

        if (random.OneIn(6))
        {
            trial.Sweep(Levels);
        }

        return true;
    }

    private static SolveOptions OptionsFrom(Random random) => Trial.Options with
    {
        Alpha = random.OneIn(3) ? null : random.Pick(Levels),
        Measure = random.OneIn(2) ? Measure.Possibility : random.Pick(Enum.GetValues<Measure>()),
        Gamma = random.OneIn(6) ? random.Pick(0, 0.4, 1) : null,
        Seed = random.Next(),
        Reduce = !random.OneIn(10),
        Polish = !random.OneIn(10),
        MaxEvaluations = random.Pick(1, 300, 5_000, 20_000, 20_000, 100_000),
    };
}
