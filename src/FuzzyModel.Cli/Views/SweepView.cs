using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Views;

/// <summary>Shows a sweep in the terminal: a row for each level, with a dot that traces the trade-off.</summary>
internal static class SweepView
{
    private const int NarrowestChart = 10;
    private const int WidestChart = 32;
    private const int ChartMargin = 3;

    /// <param name="solutions">One for each level.</param>
    /// <param name="screen">Where to show them.</param>
    /// <param name="howToSeeAll">What to tell the reader when some plans are left out; null shows everything.</param>
    public static void Write(IReadOnlyList<Solution> solutions, Screen screen, string? howToSeeAll)
    {
        var tradeOff = new TradeOff(solutions);
        var levels = new Section("Trade-off", WithChart(tradeOff, screen.Width)) { IsShownWhole = true };
        Section plans = Plans(tradeOff, howToSeeAll is null ? int.MaxValue : screen.Width, howToSeeAll);
        new FindingsView(screen, howToSeeAll).Write(tradeOff.Findings(levels, plans));
    }

    private static Table WithChart(TradeOff tradeOff, int screenWidth)
    {
        Table table = tradeOff.Levels();
        double?[] values = [.. tradeOff.Solutions.Select(TradeOff.CurveValue)];
        int width = Math.Min(WidestChart, screenWidth - TableView.WidthOf(table) - ChartMargin);
        (double? low, double? high) = (values.Min(), values.Max());
        (string left, string right) = (Figures.Number(low), Figures.Number(high));
        if (width < NarrowestChart || left == right)
        {
            return table;
        }

        string axis = left.Length + right.Length < width ? left + right.PadLeft(width - left.Length) : "";
        return table with
        {
            Columns = [.. table.Columns, Column.Text(axis)],
            Rows = table.Rows.Select(Cell[] (row, i) => [.. row, Dot((values[i] - low) / (high - low), width)]),
        };
    }

    private static Cell Dot(double? share, int width) => new(
        share is { } known ? new string('·', (int)Math.Round(known * (width - 1))) + "●" : "", Tone.Accent);

    private static Section Plans(TradeOff tradeOff, int screenWidth, string? howToSeeAll)
    {
        int solved = tradeOff.Solutions.Count(each => each.HasPlan);
        int shown = Math.Min(solved, screenWidth);
        while (shown > 2 && TableView.WidthOf(tradeOff.Plans(tradeOff.Spread(shown))) > screenWidth)
        {
            shown--;
        }

        IReadOnlyList<Solution> plans = tradeOff.Spread(shown);
        Cell[] remarks =
            plans.Count < solved ? [new($"At {plans.Count} of the levels. {howToSeeAll}", Tone.Quiet)] : [];
        return new Section("Variables", tradeOff.Plans(plans), remarks);
    }
}
