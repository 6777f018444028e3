using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views.Sections;

/// <summary>What a sweep found, level by level.</summary>
internal sealed class TradeOff(IReadOnlyList<Solution> solutions)
{
    private readonly Solution? _sample = solutions.FirstOrDefault(each => each.HasPlan);

    public IReadOnlyList<Solution> Solutions => solutions;

    /// <summary>What is traded against the level: the only objective, or else how well the aims are met.</summary>
    public string CurveName => _sample?.Objective is null ? "aims met" : _sample.Objectives.Keys.First();

    public static double? CurveValue(Solution solution) => solution.Objective ?? solution.Objectives.Values
        .Select(objective => objective.Membership)
        .Concat(solution.Goals.Values.Select(goal => (double?)goal.Membership))
        .Min();

    public Findings Findings(params IReadOnlyList<Section> sections)
    {
        int solved = solutions.Count(each => each.HasPlan);
        string share = $"{solved} of {Figures.Count(solutions.Count, "level")}";
        Cell headline = solved > 0
            ? new Cell($"There is a plan at {share}. Lower levels let the numbers bend more.", Tone.Good)
            : new Cell("No plan was found at any of the levels.", Tone.Bad);
        Solution? loosestFailure = solutions.Where(each => !each.HasPlan).MinBy(each => each.Alpha);
        return new Findings(
            headline,
            [.. Caveats(loosestFailure).Distinct()],
            [.. Verdict.Method(solutions)],
            loosestFailure is null ? sections : [.. sections, ConflictAt(loosestFailure)]);
    }

    public Table Levels()
    {
        string[] objectives = [.. _sample?.Objectives.Keys ?? []];
        return Table.Of(
            solutions,
            each =>
            [
                Figures.Level(each.Alpha),
                new Cell(Verdict.Word(each).ToLowerInvariant(), each.HasPlan ? Tone.Plain : Tone.Bad),
                .. objectives.Select(name => new Cell(Figures.Number(each.Objectives.GetValueOrDefault(name)?.Value))),
                each.Objective is null ? Figures.Level(CurveValue(each)) : "",
                Figures.Level(each.Satisfaction),
            ],
            [
                Column.Figure("level"), Column.Text("status"), .. objectives.Select(Column.Figure),
                Column.Figure("aims met"), Column.Figure("satisfaction"),
            ]);
    }

    /// <summary>A row for each variable, and a column for each of the given plans.</summary>
    public Table Plans(IReadOnlyList<Solution> plans) => Table.Ranked(
        [.. _sample?.Variables.Keys ?? []],
        (string name) => plans.Any(each => each.Variables[name] != plans[0].Variables[name]) ? 0
            : plans[0].Variables[name] != 0 ? 1
            : 2,
        "those that change first",
        name => [name, .. plans.Select(each => new Cell(Figures.Number(each.Variables[name])))],
        [Column.Text("variable"), .. plans.Select(each => Column.Figure($"at {Figures.Level(each.Alpha)}"))]);

    /// <summary>At most so many of the levels that have a plan, evenly spread from the first to the last.</summary>
    public IReadOnlyList<Solution> Spread(int most)
    {
        Solution[] plans = [.. solutions.Where(each => each.HasPlan)];
        int stride = plans.Length <= most ? 1 : (int)Math.Ceiling((plans.Length - 1.0) / (most - 1));
        return [.. plans.Where((_, i) => i % stride == 0 || i == plans.Length - 1)];
    }

    private static Section ConflictAt(Solution failure)
    {
        Section conflict = PlanSections.Conflict(failure);
        return conflict with { Title = $"{conflict.Title} at level {Figures.Level(failure.Alpha)}" };
    }

    private IEnumerable<Cell> Caveats(Solution? loosestFailure)
    {
        IEnumerable<Cell> caveats = solutions.Select(each => Verdict.EarlyStop(each.Stop)).OfType<Cell>();
        caveats = loosestFailure is null ? caveats : caveats.Concat(Verdict.Caveats(loosestFailure));
        return solutions.Any(each => new Exposure(each).Warnings().Any()) && solutions[0].Measure == Measure.Possibility
            ? caveats.Append(new Cell(
                "These plans are optimistic: they count on favourable estimates. Compare --measure necessity.",
                Tone.Caution))
            : caveats;
    }
}
