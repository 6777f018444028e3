using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Tables;

/// <summary>Reads CSV and TSV.</summary>
internal static class DelimitedReader
{
    // The last cell of the row, and as much again for the row itself.
    private const int CellsPerLineEnd = 2;

    public static DataFile Read(string text, DataSource file, CellBudget budget)
    {
        char? declared = Separators.Declared(text);
        char separator = declared ?? Separators.Detect(text);
        long lines = Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r'));
        budget.Take(text.AsSpan().Count(separator) + (CellsPerLineEnd * lines));

        DataSource source = file with { IsTable = true, Separator = separator };
        using var reader = new StringReader(text);
        int firstLine = declared is not null && reader.ReadLine() is not null ? 2 : 1;
        List<SheetRow> rows = ReadRows(reader, source, firstLine, budget);
        return new DataFile(source, [new Sheet(source, [Path.GetFileNameWithoutExtension(file.File)], rows)], []);
    }

    private static List<SheetRow> ReadRows(TextReader reader, DataSource source, int firstLine, CellBudget budget)
    {
        int line = firstLine;
        using var parser = new CsvParser(reader, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = source.Separator.ToString()!,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => RequireClosed(bad.Field, Here()),
        });
        List<SheetRow> rows = [];
        for (; parser.Read(); line = firstLine + parser.RawRow)
        {
            budget.Take(0);
            var cells = parser.Count <= Sheet.MostColumns
                ? new DataCell[parser.Count]
                : throw new ModelException(Catalog.TooManyColumns(Here(), Sheet.MostColumns));
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = CellText.ToCell(parser[column], line, column + 1);
            }

            if (Array.Exists(cells, cell => !cell.IsBlank))
            {
                rows.Add(new SheetRow(line, cells));
            }
        }

        return rows;

        DataPlace Here() => source.Place with { Line = line };
    }

    // A quote inside a bare cell, as in 5" pipe, is part of it. One that opens a cell may have swallowed rows.
    private static void RequireClosed(string field, DataPlace place)
    {
        ReadOnlySpan<char> cell = field.AsSpan().Trim();
        if (cell is ['"', ..] && (cell is not [_, .., '"'] || cell.ContainsAny('\r', '\n')))
        {
            throw new ModelException(Catalog.UnclosedQuote(place));
        }
    }
}
