using System.Globalization;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Report;

/// <summary>A range of values with round ticks.</summary>
internal sealed record Axis(double Low, double High, string Title)
{
    private const double Margin = 0.04;

    // Differences below this share of the values are rounding, not worth a scale of their own.
    private const double Noise = 1e-9;

    private static readonly double[] RoundSteps = [1, 2, 2.5, 5, 10];

    public static Axis Membership { get; } = new(0, 1, "");

    // Halves throughout, so that the widest finite range does not overflow.
    private double HalfWidth => (High / 2) - (Low / 2);

    public static Axis Around(IEnumerable<double> values, string title = "")
    {
        double[] all = [.. values];
        var tight = new Axis(all.Min(), all.Max(), title);
        double size = Math.Max(Math.Abs(tight.Low), Math.Abs(tight.High));
        double room = Margin * (tight.HalfWidth > Noise * size ? tight.HalfWidth : Math.Max(size, 1));
        return new Axis(
            Math.Max(tight.Low - room, double.MinValue), Math.Min(tight.High + room, double.MaxValue), title);
    }

    /// <summary>Where a value lies, from 0 at the low end to 1 at the high end.</summary>
    public double ShareOf(double value) => ((value / 2) - (Low / 2)) / HalfWidth;

    public (double Value, string Label)[] Ticks(int mostSteps)
    {
        double least = HalfWidth / mostSteps * 2;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = power * RoundSteps.FirstOrDefault(round => round * power >= least, RoundSteps[^1]);
        double first = Math.Ceiling(Low / step);
        double[] values =
            [.. Enumerable.Range(0, mostSteps + 1).Select(i => (first + i) * step).Where(tick => tick <= High)];
        bool areDistinct = values.DistinctBy(Figures.Number).Count() == values.Length;
        return Array.ConvertAll(
            values,
            tick => (tick, areDistinct ? Figures.Number(tick) : tick.ToString("G11", CultureInfo.InvariantCulture)));
    }
}
