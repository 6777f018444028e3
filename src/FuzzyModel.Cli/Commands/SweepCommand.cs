using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Report;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

internal sealed class SweepCommand : SolvingCommand
{
    private static readonly Flag Alphas = new(
        Flags.Alpha.Name, "LEVELS", $"A list such as 0.3,0.6,0.9, or from:to:step. Default {Levels.Default}.");

    public override CommandSyntax Syntax { get; } = new("sweep", "MODEL", "Show what each level costs the objective.")
    {
        Details = "A level without a plan is a row, not a failure. The limits are for the whole sweep.",
        Flags = [Alphas, Flags.Measure, Flags.Gamma, .. Flags.Reading, .. Flags.Searching, .. Flags.Showing],
        Examples =
        [
            new("fzm sweep plan.fzm", "Solve at the levels 0, 0.1, 0.2 and so on up to 1."),
            new("fzm sweep plan.fzm --alpha 0.5:1:0.05 --measure necessity", "See what each step of caution costs."),
            new("fzm sweep plan.fzm --alpha 0.3,0.6,0.9 --csv > plans.csv", "Compare three plans in a spreadsheet."),
        ],
    };

    protected override Method MethodFor(Arguments arguments)
    {
        double[] levels = Levels.Parse(arguments.ValueOf(Alphas) ?? Levels.Default);
        return (model, options, cancellation) => model.Sweep(levels, options, cancellation);
    }

    protected override void WriteJson(IReadOnlyList<Solution> solutions, Stream stream) =>
        JsonOutput.Write(solutions, stream);

    protected override void WriteCsv(IReadOnlyList<Solution> solutions, TextWriter writer) =>
        CsvOutput.Write(solutions, writer);

    protected override void WriteText(IReadOnlyList<Solution> solutions, Screen screen, string? howToSeeAll) =>
        SweepView.Write(solutions, screen, howToSeeAll);

    protected override void WriteReport(IReadOnlyList<Solution> solutions, HtmlReport report) =>
        report.Write(solutions);
}
