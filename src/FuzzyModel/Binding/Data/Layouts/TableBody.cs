using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Tells a table's rows of data from what people write around them.</summary>
internal static class TableBody
{
    /// <summary>The first column that is used, since a table need not start at the left edge.</summary>
    public static int LeftEdge(Sheet sheet, int header)
    {
        int edge = int.MaxValue;
        for (int row = header; row < sheet.Rows.Count && edge > 0; row++)
        {
            edge = Math.Min(edge, Array.FindIndex(sheet.Rows[row].Cells, cell => !cell.IsBlank));
        }

        return edge;
    }

    /// <summary>The rows under a header, without comment lines and the notes at the end.</summary>
    public static List<SheetRow> Under(Sheet sheet, int header, LayoutContext context)
    {
        List<SheetRow> rows = [.. sheet.Rows.Skip(header + 1).Where(row => !IsComment(row))];
        int end = EndOfData(rows, sheet.Rows[header]);
        if (end < rows.Count)
        {
            DataCell note = rows[end].Filled.First();
            context.Report(Catalog.NoteSkipped(sheet.Source.PlaceOf(note), note.ToString()));
            rows.RemoveRange(end, rows.Count - end);
        }

        RequireHeadersForAll(sheet.Source, sheet.Rows[header], rows);
        return rows;
    }

    public static bool IsValue(DataCell cell) => cell.Number is not null
        || (cell.Text is { } text && (FuzzyCellReader.IsLiteral(text) || WrittenNumber.Read(text).IsNumber));

    public static bool IsComment(SheetRow row) => row[0].Text is ['#', ' ', ..] or "#" && !row.Cells.Any(IsValue);

    // Notes are lone texts. They begin with a remark, or with a sentence after an empty row.
    private static int EndOfData(List<SheetRow> rows, SheetRow header)
    {
        int end = rows.Count;
        bool hasValues = header.Filled.Skip(1).Any();
        for (int row = rows.Count - 1; row > 0 && LoneText(rows[row]) is { } text; row--)
        {
            bool isApart = rows[row].Line > rows[row - 1].Line + 1;
            bool isRemark = text.Contains(": ", StringComparison.Ordinal) || text[0] == '*';
            bool isSentence = text.AsSpan().Count(' ') > 2 || text[^1] is '.' or ':';
            end = (hasValues ? isRemark || (isApart && isSentence) : isApart && isRemark) ? row : end;
        }

        return end;
    }

    private static string? LoneText(SheetRow row) =>
        row.Filled.Take(2).ToArray() is [var only] && !IsValue(only) ? only.Text : null;

    // A comma in an unquoted number would otherwise cut it short, or shift the values into the wrong columns.
    private static void RequireHeadersForAll(DataSource source, SheetRow header, List<SheetRow> rows)
    {
        if (source.Separator is null || rows.Count == 0)
        {
            return;
        }

        int headed = header.Filled.Last().Column;
        int usual = Math.Max(header.Cells.Length, rows.Min(row => row.Cells.Length));
        foreach (SheetRow row in rows)
        {
            int stray = row.Cells.Length > headed ? Array.FindIndex(row.Cells, headed, cell => !cell.IsBlank) : -1;
            if (stray >= 0 || (source.Separator == ',' && row.Cells.Length > usual && MayBeCutAtComma(row)))
            {
                throw new BindingException(Catalog.RowTooLong(source.PlaceOf(row[Math.Max(stray, headed)])));
            }
        }
    }

    private static bool MayBeCutAtComma(SheetRow row) => row.Cells.Zip(row.Cells.Skip(1))
        .Any(pair => pair is ({ Text: [.., >= '0' and <= '9'] }, { Text: [>= '0' and <= '9', ..] }));
}
