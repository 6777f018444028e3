using System.Globalization;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Report;

/// <summary>A range of values with round ticks.</summary>
internal sealed class Axis
{
    // A range narrower than this share of its values is drawn as one value.
    private const double FlatShare = 1e-9;
    private const double FlatMargin = 0.05;
    private const double Slack = 1e-9;
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly double _low;
    private readonly double _high;

    public Axis(string title, IReadOnlyCollection<double> values, double margin = 0)
    {
        Title = title;
        (double low, double high) = (values.Min(), values.Max());
        double size = Math.Max(Math.Abs(low), Math.Abs(high));
        double room = high - low > FlatShare * size ? margin * (high - low) : FlatMargin * Math.Max(size, 1);
        (_low, _high) = (low - room, high + room);
    }

    public string Title { get; }

    /// <summary>Where a value lies, from 0 at the low end to 1 at the high end.</summary>
    public double ShareOf(double value) => ((value / 2) - (_low / 2)) / ((_high / 2) - (_low / 2));

    public IEnumerable<(double Value, string Label)> Ticks(int most)
    {
        double least = (_high / most) - (_low / most);
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = power * RoundSteps.FirstOrDefault(round => round * power >= least * (1 - Slack), RoundSteps[^1]);
        double first = Math.Ceiling((_low / step) - Slack);
        double[] values =
            [.. Enumerable.Range(0, most + 1).Select(i => (first + i) * step).Where(value => ShareOf(value) <= 1 + Slack)];
        bool distinct = values.DistinctBy(value => Figures.Number(value)).Count() == values.Length;
        return values.Select(
            value => (value, distinct ? Figures.Number(value) : value.ToString("G11", CultureInfo.InvariantCulture)));
    }
}
