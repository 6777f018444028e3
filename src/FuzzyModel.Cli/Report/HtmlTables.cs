using FuzzyModel.Cli.Views;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Report;

/// <summary>Lays out sections on the page. A long table shows its first rows, and folds the rest away.</summary>
internal sealed class HtmlTables(Html html)
{
    // Beyond this a browser grows slow and the page too large to send.
    private const int MostCells = 150_000;
    private const int MostRows = 20_000;

    public void Write(Section section)
    {
        Table table = section.Table;
        html.Line($"<section><h2>{section.Title}</h2>");
        foreach (Cell remark in section.Remarks)
        {
            Write(remark);
        }

        WriteRows(table, table.Shown);
        if (table.Count > table.Shown)
        {
            int most = Math.Min(MostRows, MostCells / table.Columns.Count);
            string rows = Figures.Count(table.Count, "row");
            string label = table.Count <= most
                ? $"All {rows}"
                : $"The first {Figures.Count(most, "row")} of {rows}; --csv gives every one";
            html.Line($"<details><summary>{label}{(table.Order.Length > 0 ? $" ({table.Order})" : "")}</summary>");
            WriteRows(table, most);
            html.Line($"</details>");
        }

        html.Line($"</section>");
    }

    public void Write(Cell remark) => html.Line($"<p class='{remark.Tone}'>{remark.Text}</p>");

    private static string StyleOf(Column column) => column.IsFigure ? "n" : "t";

    private void WriteRows(Table table, int count)
    {
        (Column[] columns, Cell[][] rows) = table.Take(count);
        html.Add($"<div class='scroll'><table><thead><tr>");
        foreach (Column column in columns)
        {
            html.Add($"<th class='{StyleOf(column)}'>{column.Title}");
        }

        html.Line($"<tbody>");
        foreach (Cell[] row in rows)
        {
            html.Add($"<tr>");
            for (int i = 0; i < row.Length; i++)
            {
                html.Add($"<td class='{StyleOf(columns[i])} {row[i].Tone}'>{row[i].Text}");
            }

            html.Line($"");
        }

        html.Line($"</table></div>");
    }
}
