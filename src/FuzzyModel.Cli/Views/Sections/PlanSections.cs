using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views.Sections;

/// <summary>The plan itself, or the conflict that rules one out.</summary>
internal static class PlanSections
{
    // Sides this close, relative to their size, are taken to meet.
    private const double BindingShare = 1e-6;

    public static Section Variables(Solution solution) => new("Variables", Table.Ranked(
        solution.Variables,
        each => each.Value == 0 ? 1 : 0,
        "zeros last",
        each => [each.Key, Figures.Number(each.Value)],
        [Column.Text("variable"), Column.Figure("value")]));

    public static Section Objectives(Solution solution) => new("Objectives", Table.Of(
        [.. solution.Objectives.Where(each => solution.Objectives.Count > 1 || each.Value.Best is not null)],
        each =>
        [
            each.Key, each.Value.IsMaximized ? "max" : "min", Figures.Number(each.Value.Value),
            Figures.Level(each.Value.Membership), Figures.Number(each.Value.Worst), Figures.Number(each.Value.Best),
        ],
        Column.Text("objective"),
        Column.Text("sense"),
        Column.Figure("value"),
        Column.Figure("membership"),
        Column.Figure("0 at"),
        Column.Figure("1 at")));

    public static Section Payoff(Solution solution) => new(
        "Payoff table",
        Table.Of(
            [.. solution.Objectives.Where(each => each.Value.Payoff is not null)],
            each => [each.Key, .. each.Value.Payoff!.Values.Select(value => new Cell(Figures.Number(value)))],
            [Column.Text("optimised alone"), .. solution.Objectives.Keys.Select(Column.Figure)]));

    public static Section Goals(Solution solution) => new("Goals", Table.Ranked(
        solution.Goals,
        each => each.Value.Membership,
        "least satisfied first",
        each => [each.Key, Figures.Number(each.Value.Value), Membership(each.Value.Membership)],
        [Column.Text("goal"), Column.Figure("value"), Column.Figure("membership")]));

    public static Section Constraints(Solution solution, Bends bends) => new("Constraints", Table.Ranked(
        solution.Constraints,
        each => each.Value.Membership + (IsBinding(each.Value) ? 0 : 1),
        "bent and tight ones first",
        each => ConstraintRow(each.Key, each.Value, solution, bends),
        [
            Column.Text("constraint"), Column.Figure("left"), Column.Text(""), Column.Figure("right"),
            Column.Text("state"), Column.Figure("membership"), Column.Figure("dual"),
        ]));

    public static Section Conflict(Solution solution) => new(
        solution.IsConflictProven ? "Conflict (proven)" : "Conflict (a best guess)",
        Table.Of(
            solution.Conflict,
            member => [member.Name, Figures.Number(member.Line), member.SourceLine],
            Column.Text("name"),
            Column.Figure("line"),
            Column.Text("as written")),
        solution.IsConflictProven
            ? "These cannot all hold within the variables' bounds; drop any one and the rest can."
            : "The search found no point within the variables' bounds where these all hold.");

    private static Cell[] ConstraintRow(string name, ConstraintResult constraint, Solution solution, Bends bends) =>
    [
        name,
        Figures.Number(Figures.WithoutNoise(constraint.Left)),
        Figures.Symbol(constraint.Relation),
        Figures.Number(Figures.WithoutNoise(constraint.Right)),
        bends.HasBent(name, constraint) ? new Cell("bent", Tone.Caution)
            : IsBinding(constraint) ? "tight"
            : "slack",
        solution.Quantities.Count > 0 ? Membership(constraint.Membership) : "",
        Figures.Number(constraint.Dual),
    ];

    private static Cell Membership(double membership) =>
        new(Figures.Level(membership), Figures.IsFull(membership) ? Tone.Plain : Tone.Caution);

    private static bool IsBinding(ConstraintResult constraint) =>
        Math.Abs(constraint.Left - constraint.Right) <= BindingShare * Math.Max(1, Math.Abs(constraint.Right));
}
