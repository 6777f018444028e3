namespace FuzzyModel.Binding;

/// <summary>
/// A table named after a parameter, with one index down its first column and the other in its header.
/// </summary>
internal static class Matrix
{
    // Each cell is visited for both sets and for its value, also where a short row leaves it out.
    private const int StepsPerCell = 3;

    public static string? ParameterOf(Sheet sheet, LayoutContext context) => sheet.Names
        .Select(context.Parameters.Find)
        .FirstOrDefault(name => name is not null && context.Declared.ArityOf(name) == 2);

    public static void Read(Sheet sheet, string name, LayoutContext context)
    {
        int headerRow = HeaderRow(sheet), edge = TableBody.LeftEdge(sheet, headerRow);
        SheetRow header = sheet.Rows[headerRow];
        List<SheetRow> rows = TableBody.Under(sheet, headerRow, context);
        context.Meter.Foresee((double)StepsPerCell * rows.Count * header.Cells.Length);
        context.Add(name, new Supply(sheet.Source, header[edge], Entries(header, rows, edge)) { IsMatrix = true });
    }

    // A title or a line like 'Exported, 1 May' has at most one cell beside its first.
    private static int HeaderRow(Sheet sheet)
    {
        int edge = TableBody.LeftEdge(sheet, 0);
        List<int> widths = [.. sheet.Rows.Take(LayoutContext.HeaderRows).Select(Width)];
        return widths.IndexOf(widths.Max());

        int Width(SheetRow row) =>
            TableBody.IsComment(row) ? 0 : row.Filled.Where(cell => cell.Column > edge + 1).Take(2).Count();
    }

    private static IEnumerable<Entry> Entries(SheetRow header, List<SheetRow> rows, int edge)
    {
        foreach (SheetRow row in rows)
        {
            for (int column = edge + 1; column < Math.Max(header.Cells.Length, row.Cells.Length); column++)
            {
                if (!header[column].IsBlank || !row[column].IsBlank)
                {
                    yield return new Entry([row[edge], header[column]], row[column]);
                }
            }
        }
    }
}
