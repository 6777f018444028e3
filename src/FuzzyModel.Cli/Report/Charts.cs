using FuzzyModel.Cli.Views;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Report;

/// <summary>The report's figures.</summary>
internal sealed class Charts(Html html)
{
    private const int MostShapes = 24;
    private const int CutsPerShape = 40;
    private const int MostDots = 101;
    private const double Margin = 0.06;

    private static readonly Axis MembershipAxis = new("", [0, 1]);

    /// <summary>Each number on its membership function, with the value that the plan takes it at.</summary>
    public void Shapes(string title, IReadOnlyList<QuantityResult> quantities)
    {
        string part = quantities.Count > MostShapes ? $" (the {MostShapes} that moved most)" : "";
        Gallery(title + part, [.. quantities.OrderBy(each => each.Membership).Take(MostShapes)], quantity =>
        {
            string user = quantity.UsedIn is { } name ? $" in {name}" : "";
            Shape(
                $"{Bends.NameOf(quantity)}{user}: {Figures.Number(quantity.Value)}",
                [.. Enumerable.Range(0, CutsPerShape + 1).Select(i => (double)i / CutsPerShape).Select(level => (level, quantity.Number.Cut(level)))],
                quantity.Value,
                quantity.Membership);
        });
    }

    public void Ranges(string title, Solution solution) => Gallery(
        title,
        [.. new Exposure(solution).VaryingObjectives.Where(each => each.Value.Range.All(cut => IsFinite(cut.Values)))],
        each => Shape(
            $"{each.Key}: {Figures.Number(each.Value.Value)} as planned", each.Value.Range, each.Value.Value, height: null));

    public void TradeOff(TradeOff tradeOff)
    {
        (double X, double? Y)[] all =
            [.. tradeOff.Solutions.Select(each => (each.Alpha ?? 0, Views.Sections.TradeOff.CurveValue(each))).Order()];
        (double X, double Y)[] points = [.. all.Where(each => each.Y is not null).Select(each => (each.X, each.Y!.Value))];
        if (points.Length == 0)
        {
            return;
        }

        string gaps = points.Length < all.Length ? " (× has no plan)" : "";
        using var chart = new Chart(
            html,
            $"{tradeOff.CurveName} at each level{gaps}",
            new Axis("level", [.. all.Select(each => each.X)], Margin / 3),
            new Axis("", [.. points.Select(each => each.Y)], Margin),
            Chart.Wide);
        chart.Curve(points);
        foreach ((double level, double? value) in all.Where(each => each.Y is null || all.Length <= MostDots))
        {
            if (value is { } known)
            {
                chart.Dot(level, known);
            }
            else
            {
                chart.Gap(level);
            }
        }
    }

    /// <summary>A staircase for each stage of the search that optimised the objective.</summary>
    public void Progress(ProgressLog log)
    {
        using var chart = new Chart(
            html,
            "The best objective so far, with a line for each stage",
            new Axis("seconds", [0, log.Elapsed.TotalSeconds], Margin / 3),
            new Axis("", [.. log.Steps.Select(step => step.Objective!.Value)], Margin),
            Chart.Wide);
        IGrouping<string, SolveProgress>[] stages = [.. log.Steps.GroupBy(step => step.Stage)];
        foreach (IGrouping<string, SolveProgress> stage in stages)
        {
            (double X, double Y)[] steps = [.. stage.Select(step => (step.Elapsed.TotalSeconds, step.Objective!.Value))];
            double end = stages.Length == 1 ? log.Elapsed.TotalSeconds : steps[^1].X;
            chart.Curve(steps.SelectMany((step, i) => new[] { step, (i + 1 < steps.Length ? steps[i + 1].X : end, step.Y) }));
            chart.Dot(steps[^1].X, steps[^1].Y);
        }
    }

    private static bool IsFinite(Interval values) => double.IsFinite(values.Low) && double.IsFinite(values.High);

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

    private void Shape(string caption, IReadOnlyList<(double Level, Interval Values)> cuts, double value, double? height)
    {
        (double X, double Y)[] outline =
            [.. cuts.Select(cut => (cut.Values.Low, cut.Level)), .. cuts.Reverse().Select(cut => (cut.Values.High, cut.Level))];
        var across = new Axis("", [value, .. outline.Select(point => point.X)], Margin);
        using var chart = new Chart(html, caption, across, MembershipAxis, Chart.Small);
        chart.Area(outline);
        chart.Mark(value, height ?? 1);
    }
}
