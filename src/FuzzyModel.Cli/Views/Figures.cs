using System.Globalization;

namespace FuzzyModel.Cli.Views;

/// <summary>Numbers as a planner reads them. JSON has the exact ones.</summary>
internal static class Figures
{
    /// <summary>Levels closer than this are taken to be equal.</summary>
    public const double LevelNoise = 1e-6;

    private const int SignificantDigits = 6;
    private const int LevelDecimals = 4;
    private const double LargestPlain = 1e15;
    private const double SmallestPlain = 1e-4;
    private const double RoundingNoise = 1e-8;

    /// <summary>Six significant digits, but never fewer than the whole part has.</summary>
    public static string Number(double value)
    {
        double size = Math.Abs(value);
        return double.IsNaN(value) ? "undefined"
            : double.IsInfinity(value) ? (value > 0 ? "infinity" : "-infinity")
            : size == 0 ? "0"
            : size is >= LargestPlain or < SmallestPlain ? Format(value, "0.#####e0")
            : Format(value, "0." + new string('#', DecimalsFor(size)));
    }

    public static string Number(double? value) => value is { } known ? Number(known) : "";

    /// <summary>A level or membership.</summary>
    public static string Level(double? level) =>
        level is { } known ? Format(Math.Round(known, LevelDecimals) + 0.0, "0.####") : "";

    /// <summary>Rounded down, so that the level as shown can be reached.</summary>
    public static string LevelAtMost(double level) =>
        Level((double)Math.Round((decimal)level, LevelDecimals, MidpointRounding.ToZero));

    public static string Symbol(Relation relation) =>
        relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };

    public static bool IsFull(double membership) => membership >= 1 - LevelNoise;

    /// <summary>Zero for a side of a constraint that differs from it by less than constraints are checked to.</summary>
    public static double WithoutNoise(double side) => Math.Abs(side) < RoundingNoise ? 0 : side;

    public static string Change(double change) => (change > 0 ? "+" : "") + Number(change);

    public static string Percent(double share) => Format(share, "+0.#%;-0.#%;0%");

    public static string Count(long count, string noun) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    public static string Seconds(TimeSpan time) => Format(time.TotalSeconds, "0.0") + " s";

    public static string Size(ModelSize size)
    {
        string integers = size.Integers > 0 ? FormattableString.Invariant($" ({size.Integers:N0} integer)") : "";
        return $"{Count(size.Variables, "variable")}{integers}, {Count(size.Constraints, "constraint")}, "
            + $"{Count(size.Objectives, "objective")}, {Count(size.Goals, "goal")}, "
            + Count(size.Quantities, "fuzzy number");
    }

    private static int DecimalsFor(double size) =>
        Math.Max(0, SignificantDigits - 1 - (int)Math.Floor(Math.Log10(size)));

    private static string Format(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
