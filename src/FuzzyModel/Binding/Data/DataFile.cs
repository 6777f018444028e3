using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>A data file as it was read, before any model gives it a meaning. Nothing changes it.</summary>
/// <param name="Source">The file as a whole.</param>
/// <param name="Sheets">Its tables: one for delimited text, any number for a workbook, none for JSON.</param>
/// <param name="Names">The members of a JSON file's outer object.</param>
internal sealed record DataFile(DataSource Source, IReadOnlyList<Sheet> Sheets, IReadOnlyList<DataNode> Names);

/// <summary>Where cells come from: a file, a sheet of a workbook, or the host.</summary>
internal sealed record DataSource(string File, string? Sheet = null)
{
    public static DataSource Host { get; } = new("");

    public bool IsTable { get; init; }

    /// <summary>What separates the cells of delimited text.</summary>
    public char? Separator { get; init; }

    public bool IsEncodingGuessed { get; init; }

    public DataPlace Place => new(File, Sheet);

    public DataPlace PlaceOf(DataCell cell) => new(File, Sheet, cell.Line, cell.Column);
}

/// <summary>A grid of cells, without its empty rows.</summary>
/// <param name="Source">Where it is.</param>
/// <param name="Names">The sheet's name, and the file's if it has no other sheet.</param>
/// <param name="Rows">From the top.</param>
internal sealed record Sheet(DataSource Source, IReadOnlyList<string> Names, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>As many as a spreadsheet has.</summary>
    public const int MostColumns = 1 << 14;
}

/// <summary>A row that is not empty. Beyond its cells it is blank.</summary>
internal readonly record struct SheetRow(int Line, DataCell[] Cells)
{
    public IEnumerable<DataCell> Filled => Cells.Where(cell => !cell.IsBlank);

    public DataCell this[int column] => column < Cells.Length ? Cells[column] : DataCell.Blank(Line, column + 1);

    public DataCell[] At(int[] columns)
    {
        var cells = new DataCell[columns.Length];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = this[columns[index]];
        }

        return cells;
    }
}

/// <summary>A JSON value with its key, which in a list is blank. An object or a list has items.</summary>
internal sealed record DataNode(DataCell Key, DataCell Value, List<DataNode>? Items = null, bool IsList = false);
