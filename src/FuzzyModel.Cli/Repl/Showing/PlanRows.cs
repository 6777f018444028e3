using FuzzyModel.Cli.Views;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Repl;

/// <summary>A constraint or a goal has no value in the language, but a plan has rows for it.</summary>
internal static class PlanRows
{
    private static readonly Column[] Columns =
    [
        Column.Text("name"), Column.Figure("left"), Column.Text(""), Column.Figure("right"),
        Column.Figure("membership"), Column.Figure("dual"),
    ];

    public static Table Of(string name, Solution plan)
    {
        Cell[][] rows =
        [
            .. plan.Constraints.Where(each => IsItsRow(each.Key)).Select(each => RowOf(each.Key, each.Value)),
            .. plan.Goals.Where(each => IsItsRow(each.Key)).Select(each => RowOf(each.Key, each.Value)),
        ];
        return new Table(Columns, rows.Length, rows);

        bool IsItsRow(string key) => key.Split('[')[0] == name;
    }

    private static Cell[] RowOf(string name, ConstraintResult row) =>
    [
        name, Figures.Number(Figures.WithoutNoise(row.Left)), Figures.Symbol(row.Relation), Figures.Number(row.Right),
        Figures.Level(row.Membership), Figures.Number(row.Dual),
    ];

    private static Cell[] RowOf(string name, GoalResult goal) =>
        [name, Figures.Number(goal.Value), "", "", Figures.Level(goal.Membership), ""];
}
