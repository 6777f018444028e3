using System.Globalization;

namespace FuzzyModel.Tests.Methods;

/// <summary>
/// Seeded small fuzzy models over x0, x1 and x2, with rows that the tests can evaluate for themselves.
/// </summary>
internal sealed class RandomModels(int seed)
{
    private const int Size = 3;

    private readonly Random _random = new(seed);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public static string Variables(double lower = 0) => Text($"var x0, x1, x2 in [{lower}, 10];\n");

    public static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    public double Between(double low, double high) => Math.Round(low + (_random.NextDouble() * (high - low)), 2);

    public Triangle Estimate(double low, double high)
    {
        double likely = Between(low, high);
        return new Triangle(Math.Round(likely - Between(0.1, 1), 2), likely, Math.Round(likely + Between(0.1, 1), 2));
    }

    /// <summary>A row that holds at the origin whatever its numbers are.</summary>
    public FuzzyRow Row() => new([.. Enumerable.Range(0, Size).Select(_ => Estimate(-2, 5))], Estimate(8, 25));

    public string CrispSum() =>
        string.Join(" + ", Enumerable.Range(0, Size).Select(i => Text($"{Between(-3, 6)}*x{i}")));

    public string Objective() => $"maximize z: {Row().Left};\n";

    public string Rows(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => $"subject to {Row()};\n"));

    /// <summary>
    /// A row with what a reduction can get wrong: a shared parameter p, an equality, a range or a curve.
    /// </summary>
    public string AwkwardRow() => "subject to " + _random.Next(6) switch
    {
        0 => $"p*x0 + {Estimate(1, 3)}*x1 <= {Estimate(8, 12)}",
        1 => $"{Estimate(2, 3)}*x0 + x2 = {Estimate(6, 9)} + x1",
        2 => $"{Estimate(1, 2)} <= {Estimate(2, 3)}*x1 + x2 <= {Estimate(9, 12)}",
        3 => $"(x0 - {Estimate(2, 4)})^2 + {Estimate(2, 3)}*x1^2 <= ~(30 -> 40)",
        4 => $"x2/{Estimate(2, 3)} + exp(x0/{Estimate(6, 8)}) <= 9 - p",
        _ => $"x1 + x2 >= p - {Estimate(1, 2)}",
    } + ";\n";

    public sealed record Triangle(double Low, double Likely, double High)
    {
        public double In(double level, double share) =>
            ((1 - share) * (Low + (level * (Likely - Low)))) + (share * (High - (level * (High - Likely))));

        public override string ToString() => Text($"~({Low}, {Likely}, {High})");
    }

    public sealed record FuzzyRow(Triangle[] Coefficients, Triangle Limit)
    {
        public string Left => string.Join(" + ", Coefficients.Select((coefficient, i) => $"{coefficient}*x{i}"));

        public override string ToString() => $"{Left} <= {Limit}";
    }
}
