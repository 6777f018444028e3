using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views.Sections;

/// <summary>What may happen to a plan when the estimates turn out otherwise.</summary>
internal static class Exposure
{
    private const double FairNecessity = 0.5;

    public static Section Range(Solution solution) => new(
        "What this plan may yield as the estimates vary",
        Table.Of(
            [.. VaryingObjectives(solution).SelectMany(each => each.Value.Range.Reverse(), (each, cut) => (each.Key, cut))],
            row =>
            [
                row.Key, Figures.Level(row.cut.Level), Figures.Number(row.cut.Values.Low),
                Figures.Number(row.cut.Values.High),
                row.cut.Level switch { 1 => "most likely", 0 => "at the extremes", _ => "plausible" },
            ],
            Column.Text("objective"),
            Column.Figure("level"),
            Column.Figure("low"),
            Column.Figure("high"),
            Column.Text("")));

    public static IEnumerable<KeyValuePair<string, ObjectiveResult>> VaryingObjectives(Solution solution) =>
        solution.Objectives.Where(each => each.Value.Range.Any(cut => cut.Values.Low != cut.Values.High));

    public static Section Safety(Solution solution) => new("How sure each constraint is to hold", Table.Ranked(
        Fuzzy(solution),
        each => each.Value.Necessity + each.Value.Possibility,
        "least sure first",
        each => [each.Key, Figures.Level(each.Value.Possibility), Figures.Level(each.Value.Necessity), Risk(each.Value)],
        [Column.Text("constraint"), Column.Figure("possibility"), Column.Figure("necessity"), Column.Text("")]));

    /// <summary>Keeps an optimistic plan from passing for a safe one.</summary>
    public static IEnumerable<Cell> Warnings(Solution solution)
    {
        string[] unsure = [.. solution.Constraints.Where(each => IsUnsafe(each.Value)).Select(each => each.Key)];
        if (unsure.Length > 0)
        {
            string others = unsure.Length > 1 ? $" and {Figures.Count(unsure.Length - 1, "other constraint")}" : "";
            string advice = solution.Measure == Measure.Necessity ? "raise --alpha" : "use --measure necessity";
            yield return new Cell(
                $"This plan is not safe: '{unsure[0]}'{others} may fail unless the estimates turn out in its favour. "
                    + $"For a plan with a margin, {advice}.",
                Tone.Caution);
        }
    }

    private static KeyValuePair<string, ConstraintResult>[] Fuzzy(Solution solution)
    {
        HashSet<string?> users = [.. solution.Quantities.Where(each => !each.Number.IsTolerance).Select(each => each.UsedIn)];
        return [.. solution.Constraints.Where(each => users.Contains(each.Key) || DependsOnEstimates(each.Value))];
    }

    private static bool DependsOnEstimates(ConstraintResult constraint) =>
        constraint.Possibility - constraint.Necessity > Figures.LevelNoise;

    private static bool IsUnsafe(ConstraintResult constraint) =>
        constraint.Necessity <= Figures.LevelNoise && DependsOnEstimates(constraint);

    private static Cell Risk(ConstraintResult constraint) =>
        IsUnsafe(constraint) ? new Cell("not safe", Tone.Bad)
        : Figures.IsFull(constraint.Necessity) ? new Cell("safe", Tone.Good)
        : constraint.Necessity < FairNecessity ? new Cell("thin margin", Tone.Caution)
        : "fair margin";
}
