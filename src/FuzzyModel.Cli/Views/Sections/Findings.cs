namespace FuzzyModel.Cli.Views.Sections;

/// <summary>All that is said about a solution or a sweep, in the order that it is read.</summary>
/// <param name="Headline">The answer in one sentence.</param>
/// <param name="Caveats">What a reader must not miss.</param>
/// <param name="Facts">The main figures, and how they were found.</param>
/// <param name="Sections">The tables; those without rows are not shown.</param>
internal sealed record Findings(
    Cell Headline,
    IReadOnlyList<Cell> Caveats,
    IReadOnlyList<(string Label, string Value)> Facts,
    IReadOnlyList<Section> Sections)
{
    public static Findings Of(Solution solution)
    {
        var bends = new Bends(solution);
        var exposure = new Exposure(solution);
        return new Findings(
            Verdict.Headline(solution),
            [.. Verdict.Caveats(solution), .. exposure.Warnings()],
            [.. Verdict.Facts(solution)],
            [
                PlanSections.Conflict(solution),
                PlanSections.Variables(solution),
                PlanSections.Objectives(solution),
                PlanSections.Payoff(solution),
                PlanSections.Goals(solution),
                PlanSections.Constraints(solution, bends),
                bends.BentSection(),
                bends.GuardedSection(),
                bends.WorthSection(),
                exposure.Range(),
                exposure.Safety(),
            ]);
    }
}
