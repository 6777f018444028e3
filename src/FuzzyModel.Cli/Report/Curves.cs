using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Report;

/// <summary>The report's wide figures.</summary>
internal sealed class Curves(Html html)
{
    private const int MostDots = 101;

    public void Draw(TradeOff tradeOff)
    {
        (double Level, double? Value)[] all =
            [.. tradeOff.Solutions.Select(each => (each.Alpha ?? 0, TradeOff.CurveValue(each))).Order()];
        (double X, double Y)[] points =
            [.. all.Where(each => each.Value is not null).Select(each => (each.Level, each.Value ?? 0))];
        if (points.Length == 0)
        {
            return;
        }

        string caption = $"{tradeOff.CurveName} at each level{(points.Length < all.Length ? " (× has no plan)" : "")}";
        using Chart chart = Open(caption, "level", all.Select(each => each.Level), points.Select(each => each.Y));
        chart.Curve(points);
        foreach ((double level, double value) in points.Length <= MostDots ? points : [])
        {
            chart.Dot(level, value);
        }

        foreach ((double level, _) in all.Where(each => each.Value is null))
        {
            chart.Gap(level);
        }
    }

    /// <summary>A staircase for each stage of the search that optimised the objective.</summary>
    public void Draw(ProgressLog log)
    {
        if (log.Steps.Count == 0)
        {
            return;
        }

        using Chart chart = Open(
            "The best objective so far, with a line for each stage",
            "seconds",
            log.Stages.Select(stage => stage.Elapsed.TotalSeconds).Append(0),
            log.Steps.Select(step => step.Objective ?? 0));
        ILookup<string, SolveProgress> stepsByStage = log.Steps.ToLookup(step => step.Stage);
        foreach (SolveProgress last in log.Stages.Where(each => stepsByStage.Contains(each.Stage)))
        {
            (double X, double Y)[] steps =
                [.. stepsByStage[last.Stage].Select(step => (step.Elapsed.TotalSeconds, step.Objective ?? 0))];
            IEnumerable<double> ends = steps.Skip(1).Select(step => step.X).Append(last.Elapsed.TotalSeconds);
            chart.Curve(steps.Zip(ends, (step, end) => new[] { step, (end, step.Y) }).SelectMany(tread => tread));
            chart.Dot(steps[^1].X, steps[^1].Y);
        }
    }

    private Chart Open(string caption, string title, IEnumerable<double> across, IEnumerable<double> up) =>
        new(html, caption, Axis.Around(across, title), Axis.Around(up), Chart.Wide);
}
