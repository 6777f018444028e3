using System.Globalization;
using System.Xml;
using FuzzyModel.Binding;

namespace FuzzyModel.Formats.Tables;

/// <summary>
/// What the library does not tell of a sheet: how far its values reach, and which of its formulas failed.
/// </summary>
internal sealed class SheetSurvey
{
    private const int Letters = 26;

    // Inside worksheet, sheetData, row and c.
    private const int ValueDepth = 4;

    // The library makes an array as wide as the sheet for each row, but keeps none, so a slot costs less than a cell.
    private const int SlotsPerCell = 16;

    private readonly Dictionary<(int Row, int Column), string> _failures = [];
    private int _row;
    private int _column;
    private int _widest;
    private string? _type;

    public SheetSurvey(IEnumerable<XmlReader> elements, CellBudget budget)
    {
        foreach (XmlReader element in elements)
        {
            int above = _row;
            Visit(element);
            budget.Take(Math.Max(0, _row - above) / SlotsPerCell);
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(_widest, Sheet.MostColumns);
        budget.Take(LastRow * Math.Max(LastColumn, (long)_widest / SlotsPerCell));
    }

    public int LastRow { get; private set; }

    public int LastColumn { get; private set; }

    /// <summary>
    /// The text to show for each cell that has an error, or a formula but no result. The library gives a blank.
    /// </summary>
    public IReadOnlyDictionary<(int Row, int Column), string> Failures => _failures;

    private static int ColumnOf(string reference) => reference
        .TakeWhile(char.IsAsciiLetter)
        .Aggregate(0, (column, letter) => checked((column * Letters) + char.ToUpperInvariant(letter) - 'A' + 1));

    private void Visit(XmlReader element)
    {
        switch (element.LocalName)
        {
            case "row":
                _row = element["r"] is { } row
                    ? int.Parse(row, NumberStyles.None, CultureInfo.InvariantCulture)
                    : _row + 1;
                _column = 0;
                break;
            case "c":
                _column = element["r"] is { } cell ? ColumnOf(cell) : _column + 1;
                (_widest, _type) = (Math.Max(_widest, _column), element["t"]);
                break;
            case "f" when element.Depth == ValueDepth:
                Reach("=(a formula with no saved result)");
                break;
            case "is" when element.Depth == ValueDepth:
                Reach(null);
                break;
            case "v" when element.Depth == ValueDepth:
                string text = element.IsEmptyElement || !element.Read() ? "" : element.Value;
                if (text.Length > 0 || _type == "str")
                {
                    Reach(_type == "e" ? text : null);
                }

                break;
        }
    }

    private void Reach(string? failure)
    {
        (LastRow, LastColumn) = (Math.Max(LastRow, _row), Math.Max(LastColumn, _column));
        _failures.Remove((_row, _column));
        if (failure is not null)
        {
            _failures[(_row, _column)] = failure;
        }
    }
}
