using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Report;

/// <summary>What a report tells about where its result came from.</summary>
/// <param name="Title">The model's name.</param>
/// <param name="Source">The model's text.</param>
/// <param name="CommandLine">What to type to get the same result.</param>
/// <param name="Progress">How the search went.</param>
internal sealed record Provenance(string Title, string Source, string CommandLine, ProgressLog Progress);

/// <summary>One page that needs no script, no other file and no network.</summary>
internal sealed class HtmlReport
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'";
    private const double MiddleLevel = 0.5;
    private const int MostPlans = 11;
    private const int MostSourceLines = 5000;
    private const int MostSourceCharacters = 500_000;

    private readonly Html _html;
    private readonly HtmlTables _tables;
    private readonly Provenance _provenance;

    public HtmlReport(TextWriter writer, Provenance provenance)
    {
        _html = new Html(writer);
        (_tables, _provenance) = (new HtmlTables(_html), provenance);
    }

    public void Write(Solution solution)
    {
        Findings findings = Findings.Of(solution);
        Open(findings);
        WriteSections(findings);
        new Shapes(_html).Draw(solution, "");
        Close([solution]);
    }

    public void Write(IReadOnlyList<Solution> solutions)
    {
        var tradeOff = new TradeOff(solutions);
        Findings findings = tradeOff.Findings(
            new Section("Trade-off", tradeOff.Levels()),
            new Section("Variables", tradeOff.Plans(tradeOff.Spread(MostPlans))));
        Open(findings);
        new Curves(_html).Draw(tradeOff);
        WriteSections(findings);
        IEnumerable<Solution> plans = solutions.Where(each => each.HasPlan);
        if (plans.MinBy(each => Math.Abs((each.Alpha ?? 0) - MiddleLevel)) is { } middle)
        {
            new Shapes(_html).Draw(middle, $" at level {Figures.Level(middle.Alpha)}");
        }

        Close(solutions);
    }

    private void Open(Findings findings)
    {
        _html.Line($"<!DOCTYPE html><html lang='en'><head><meta charset='utf-8'>");
        _html.Line($"<meta name='viewport' content='width=device-width, initial-scale=1'>");
        _html.Line($"<meta http-equiv='Content-Security-Policy' content='{Policy}'>");
        _html.Line($"<title>{_provenance.Title}</title><style>");
        _html.Include("report.css");
        _html.Line($"</style></head><body><h1>{_provenance.Title}</h1>");
        _html.Line($"<p class='headline {findings.Headline.Tone}'>{findings.Headline.Text}</p>");
        foreach (Cell caveat in findings.Caveats)
        {
            _tables.Write(caveat);
        }

        _html.Line($"<dl>");
        foreach ((string label, string value) in findings.Facts)
        {
            _html.Line($"<div><dt>{label}</dt><dd>{value}</dd></div>");
        }

        _html.Line($"</dl>");
    }

    private void WriteSections(Findings findings)
    {
        _html.Line($"<div class='sections'>");
        foreach (Section section in findings.Sections.Where(each => each.Table.Count > 0))
        {
            _tables.Write(section);
        }

        _html.Line($"</div>");
    }

    private void WriteProgress(ProgressLog log)
    {
        _tables.Write(new Section("The annealer's progress", Table.Of(
            log.Stages,
            last =>
            [
                last.Stage, Figures.Number(Math.Round(last.Elapsed.TotalSeconds, 3)), Figures.Number(last.Evaluations),
                Figures.Number(last.Objective),
            ],
            Column.Text("stage"),
            Column.Figure("at seconds"),
            Column.Figure("evaluations so far"),
            Column.Figure("best objective"))));
        new Curves(_html).Draw(log);
    }

    private void Close(IReadOnlyList<Solution> solutions)
    {
        if (solutions.Any(each => each.Solver == SolverKind.Anneal) && _provenance.Progress.Stages.Count > 0)
        {
            WriteProgress(_provenance.Progress);
        }

        Diagnostic[] diagnostics = [.. DiagnosticView.Of(solutions)];
        if (diagnostics.Length > 0)
        {
            _tables.Write(new Section("Messages", Table.Of(
                diagnostics,
                each => [new Cell(each.ToString(), DiagnosticView.ToneOf(each.Severity))],
                Column.Text(""))));
        }

        WriteModel(solutions.All(each => each.Stop is StopReason.Converged or StopReason.EvaluationLimit));
        _html.Line($"<footer>Written by fzm {Help.Version}.</footer></body></html>");
    }

    private void WriteModel(bool isRepeatable)
    {
        string source = _provenance.Source.TrimEnd();
        string[] lines = source[..Math.Min(source.Length, MostSourceCharacters)].ReplaceLineEndings("\n").Split('\n');
        string caveat = isRepeatable ? "" : " (it was cut short by the clock or by hand, so the result may differ)";
        _html.Line($"<h2>Model</h2><p>To run this again{caveat}:</p>");
        _html.Line($"<pre class='command'>{_provenance.CommandLine}</pre>");
        _html.Add($"<pre class='source scroll'>");
        foreach (string line in lines.Take(MostSourceLines))
        {
            _html.Line($"<span>{line.Replace("\t", "    ")}</span>");
        }

        _html.Line($"</pre>");
        if (lines.Length > MostSourceLines || source.Length > MostSourceCharacters)
        {
            _tables.Write(new Cell("The model is too long to show in full.", Tone.Quiet));
        }
    }
}
