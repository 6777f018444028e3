using System.Globalization;

namespace FuzzyModel.Cli.Usage;

/// <summary>Reads the levels of a sweep. Ranges are stepped in decimal, so that three tenths are exactly 0.3.</summary>
internal static class Levels
{
    public const string Default = "0:1:0.1";

    private const decimal DefaultStep = 0.1m;
    private const int MostSteps = 10_000;
    private const string Forms = "Give levels from 0 to 1, as a list (0.3,0.6,0.9) or as from:to:step (0:1:0.1).";

    /// <exception cref="CommandException">The text is not a list of levels and ranges.</exception>
    public static double[] Parse(string text) =>
        [.. text.Split(',').SelectMany(item => Item(item, text)).Select(level => (double)level)];

    private static IEnumerable<decimal> Item(string item, string text) =>
        Array.ConvertAll(item.Split(':'), part => Level(part, text)) switch
        {
            [var level] => [level],
            [var from, var to] => Range(from, to, DefaultStep, text),
            [var from, var to, var step] => Range(from, to, step, text),
            _ => throw Values.Bad(Flags.Alpha, text, Forms),
        };

    private static IEnumerable<decimal> Range(decimal from, decimal to, decimal step, string text)
    {
        decimal distance = Math.Abs(to - from);
        if (step == 0 || distance > step * MostSteps)
        {
            throw Values.Bad(Flags.Alpha, text, $"Give a larger step: a range has at most {MostSteps} of them.");
        }

        return Enumerable.Range(0, (int)(distance / step) + 1).Select(i => from + (i * step * Math.Sign(to - from)));
    }

    private static decimal Level(string part, string text) =>
        decimal.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal level)
        && level is >= 0 and <= 1
            ? level
            : throw Values.Bad(Flags.Alpha, text, (text is ['0', ..] ? Values.DecimalCommaHint(text) : null) ?? Forms);
}
