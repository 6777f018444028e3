using System.Globalization;
using System.Text;
using ExcelDataReader;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Tables;

/// <summary>Reads the sheets of an xlsx workbook. A formula gives the result that was saved with it.</summary>
internal static class WorkbookReader
{
    // A workbook stores a text once however many cells have it, so a long one counts as several cells.
    private const int CharactersPerCell = 64;

    public static DataFile Read(ArraySegment<byte> bytes, string path, Limits limits, CellBudget budget)
    {
        try
        {
            Dictionary<string, SheetSurvey> surveys = WorkbookSurvey.Take(Open(bytes), path, limits, budget);
            return new DataFile(new DataSource(path), ReadSheets(Open(bytes), path, surveys, budget), []);
        }
        catch (Exception fault)
            when (fault is not (ModelException or OperationCanceledException or OutOfMemoryException))
        {
            // The library meets a damaged workbook with exceptions of any type.
            throw new ModelException(Catalog.BadWorkbook(path));
        }
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static List<Sheet> ReadSheets(
        Stream stream, string path, Dictionary<string, SheetSurvey> surveys, CellBudget budget)
    {
        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(stream);
        List<Sheet> sheets = [];
        do
        {
            var source = new DataSource(path, reader.Name) { IsTable = true };
            sheets.Add(new Sheet(source, [reader.Name], ReadRows(reader, surveys[reader.Name], budget)));
        }
        while (reader.NextResult());

        sheets.RemoveAll(sheet => sheet.Rows.Count == 0);
        return sheets is [var only]
            ? [only with { Names = [.. only.Names, Path.GetFileNameWithoutExtension(path)] }]
            : sheets;
    }

    private static List<SheetRow> ReadRows(IExcelDataReader reader, SheetSurvey survey, CellBudget budget)
    {
        List<SheetRow> rows = [];
        List<DataCell> cells = [];
        for (int line = 1; line <= survey.LastRow; line++)
        {
            cells.Clear();
            int fields = reader.Read() ? reader.FieldCount : 0;
            for (int column = 1; column <= survey.LastColumn; column++)
            {
                object? value = column <= fields ? reader.GetValue(column - 1) : null;
                budget.Take(value is string text ? text.Length / CharactersPerCell : 0);
                cells.Add(ToCell(survey.Failures.GetValueOrDefault((line, column)) ?? value, line, column));
            }

            if (cells.FindLastIndex(cell => !cell.IsBlank) is >= 0 and var last)
            {
                rows.Add(new SheetRow(line, [.. cells[..(last + 1)]]));
            }
        }

        return rows;
    }

    private static DataCell ToCell(object? value, int line, int column) => value switch
    {
        null => DataCell.Blank(line, column),
        double number => DataCell.Of(number, line, column),
        DateTime date => DataCell.Of(
            date.ToString(date == date.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            line,
            column),
        _ => CellText.ToCell(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", line, column),
    };
}
