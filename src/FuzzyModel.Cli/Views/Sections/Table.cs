using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views.Sections;

/// <summary>Rows are made only as they are shown, since a model may have millions.</summary>
/// <param name="Columns">A column whose cells are all empty is not shown.</param>
/// <param name="Count">How many rows there are.</param>
/// <param name="Rows">The most telling ones first, if there are many.</param>
internal sealed record Table(IReadOnlyList<Column> Columns, int Count, IEnumerable<Cell[]> Rows)
{
    private const int LongestWhole = 40;
    private const int ExcerptLength = 25;

    /// <summary>How many rows to show unless all are asked for.</summary>
    public int Shown => Count <= LongestWhole ? Count : ExcerptLength;

    /// <summary>How the rows of a long table are ordered, such as "zeros last".</summary>
    public string Order { get; init; } = "";

    public static Table Of<T>(IReadOnlyCollection<T> items, Func<T, Cell[]> rowOf, params Column[] columns) =>
        new(columns, items.Count, items.Select(rowOf));

    /// <summary>Keeps the model's order where all is shown, and else puts low ranks first.</summary>
    public static Table Ranked<T>(
        IReadOnlyCollection<T> items, Func<T, double> rankOf, string order, Func<T, Cell[]> rowOf, Column[] columns) =>
        items.Count <= LongestWhole
            ? Of(items, rowOf, columns)
            : new(columns, items.Count, items.OrderBy(rankOf).Select(rowOf)) { Order = order };

    /// <summary>The first rows, without the columns that are empty in them.</summary>
    public (Column[] Columns, Cell[][] Rows) Take(int count)
    {
        Cell[][] rows = [.. Rows.Take(count)];
        int[] kept = [.. Enumerable.Range(0, Columns.Count).Where(i => rows.Any(row => row[i].Text.Length > 0))];
        return ([.. kept.Select(i => Columns[i])], [.. rows.Select(row => kept.Select(i => row[i]).ToArray())]);
    }
}

internal sealed record Column(string Title, bool IsFigure)
{
    public static Column Text(string title) => new(title, IsFigure: false);

    public static Column Figure(string title) => new(title, IsFigure: true);
}

internal sealed record Cell(string Text, Tone Tone = Tone.Plain)
{
    public static implicit operator Cell(string text) => new(text);
}
