using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views.Sections;

/// <summary>What may happen to a plan when the estimates turn out otherwise.</summary>
internal sealed class Exposure(Solution solution)
{
    private const double FairNecessity = 0.5;

    private readonly bool _isOptimistic = !Bends.GuardsAgainstEstimates(solution);

    public IEnumerable<KeyValuePair<string, ObjectiveResult>> VaryingObjectives =>
        solution.Objectives.Where(each => each.Value.Range.Any(cut => cut.Values.Low != cut.Values.High));

    public Section Range() => new(
        "What this plan may yield as the estimates vary",
        Table.Of(
            [.. VaryingObjectives.SelectMany(each => each.Value.Range.Reverse(), (each, cut) => Row(each.Key, cut))],
            (Cell[] row) => row,
            Column.Text("objective"),
            Column.Figure("level"),
            Column.Figure("low"),
            Column.Figure("high"),
            Column.Text("")));

    public Section Safety() => new("How sure each constraint is to hold", Table.Ranked(
        ConstraintsWithEstimates(),
        each => each.Value.Necessity + each.Value.Possibility,
        "least sure first",
        each => Row(each.Key, each.Value),
        [Column.Text("constraint"), Column.Figure("possibility"), Column.Figure("necessity"), Column.Text("")]));

    /// <summary>Keeps an optimistic plan from passing for a safe one.</summary>
    public IEnumerable<Cell> Warnings()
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

        foreach ((string name, ObjectiveResult objective) in _isOptimistic ? VaryingObjectives : [])
        {
            Interval likely = objective.Range[^1].Values;
            double best = objective.IsMaximized ? likely.High : likely.Low;
            bool isBetter = objective.IsMaximized ? objective.Value > best : objective.Value < best;
            if (isBetter && Figures.Number(best) != Figures.Number(objective.Value))
            {
                yield return new Cell(
                    $"The value of '{name}' is optimistic: at the most likely estimates it is {Figures.Number(best)}.",
                    Tone.Caution);
            }
        }
    }

    private static Cell[] Row(string name, (double Level, Interval Values) cut) =>
    [
        name, Figures.Level(cut.Level), Figures.Number(cut.Values.Low), Figures.Number(cut.Values.High),
        cut.Level switch { 1 => "most likely", 0 => "at the extremes", _ => "plausible" },
    ];

    private Cell[] Row(string name, ConstraintResult constraint) =>
        [name, Figures.Level(constraint.Possibility), Figures.Level(constraint.Necessity), Risk(constraint)];

    private static bool DependsOnEstimates(ConstraintResult constraint) =>
        constraint.Possibility - constraint.Necessity > Figures.LevelNoise;

    private KeyValuePair<string, ConstraintResult>[] ConstraintsWithEstimates()
    {
        HashSet<string?> users =
            [.. solution.Quantities.Where(each => !each.Number.IsTolerance).Select(each => each.UsedIn)];
        return [.. solution.Constraints.Where(each => users.Contains(each.Key) || DependsOnEstimates(each.Value))];
    }

    // Bent under an optimistic reading, a constraint counts on luck even if its tolerance has a little left to give.
    private bool IsUnsafe(ConstraintResult constraint) =>
        DependsOnEstimates(constraint)
        && (constraint.Necessity <= Figures.LevelNoise || (_isOptimistic && !Figures.IsFull(constraint.Membership)));

    private Cell Risk(ConstraintResult constraint) =>
        IsUnsafe(constraint) ? new Cell("not safe", Tone.Bad)
        : Figures.IsFull(constraint.Necessity) ? new Cell("safe", Tone.Good)
        : constraint.Necessity < FairNecessity ? new Cell("thin margin", Tone.Caution)
        : "fair margin";
}
