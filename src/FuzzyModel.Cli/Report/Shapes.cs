using FuzzyModel.Cli.Views;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Report;

/// <summary>The report's small figures: membership functions, each with the value that the plan takes.</summary>
internal sealed class Shapes(Html html)
{
    private const int MostShapes = 24;
    private const int CutsPerShape = 40;

    /// <param name="solution">The plan.</param>
    /// <param name="suffix">Ends each heading.</param>
    public void Draw(Solution solution, string suffix)
    {
        var bends = new Bends(solution);
        Quantities($"Bent numbers on their membership functions{suffix}", bends.Bent);
        Quantities($"Values guarded against{suffix}", bends.Guarded);
        Gallery(
            $"The objective as the estimates vary{suffix}",
            [.. new Exposure(solution).VaryingObjectives.Where(each => each.Value.Range.All(IsFinite))],
            each => Objective(each.Key, each.Value));
    }

    private static bool IsFinite((double Level, Interval Values) cut) =>
        double.IsFinite(cut.Values.Low) && double.IsFinite(cut.Values.High);

    private void Quantities(string title, IReadOnlyList<QuantityResult> quantities) => Gallery(
        quantities.Count > MostShapes ? $"{title} (the {MostShapes} that moved most)" : title,
        [.. quantities.OrderBy(each => each.Membership).Take(MostShapes)],
        Quantity);

    private void Quantity(QuantityResult quantity)
    {
        string user = quantity.UsedIn is { } name ? $" in {name}" : "";
        IEnumerable<double> levels = Enumerable.Range(0, CutsPerShape + 1).Select(i => (double)i / CutsPerShape);
        using Chart chart = Open(
            $"{Bends.NameOf(quantity)}{user}: {Figures.Number(quantity.Value)}",
            [.. levels.Select(level => (level, quantity.Number.Cut(level)))],
            quantity.Value);
        chart.Drop(quantity.Value, quantity.Membership);
        chart.Dot(quantity.Value, quantity.Membership, "mark");
    }

    private void Objective(string name, ObjectiveResult objective)
    {
        using Chart chart = Open(
            $"{name}: {Figures.Number(objective.Value)} as planned", objective.Range, objective.Value);
        chart.Drop(objective.Value, 1);
    }

    private void Gallery<T>(string title, IReadOnlyList<T> items, Action<T> draw)
    {
        if (items.Count > 0)
        {
            html.Line($"<h2>{title}</h2><div class='gallery'>");
            foreach (T item in items)
            {
                draw(item);
            }

            html.Line($"</div>");
        }
    }

    private Chart Open(string caption, IReadOnlyList<(double Level, Interval Values)> cuts, double value)
    {
        (double X, double Y)[] outline =
        [
            .. cuts.Select(cut => (cut.Values.Low, cut.Level)),
            .. cuts.Reverse().Select(cut => (cut.Values.High, cut.Level)),
        ];
        Axis across = Axis.Around(outline.Select(point => point.X).Append(value));
        var chart = new Chart(html, caption, across, Axis.Membership, Chart.Small);
        chart.Area(outline);
        return chart;
    }
}
