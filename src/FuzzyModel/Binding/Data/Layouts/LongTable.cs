using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>A table with keys in its first columns, and a column for each parameter that its header names.</summary>
internal sealed class LongTable
{
    private const string Low = "_low";
    private const string High = "_high";

    private readonly Sheet _sheet;
    private readonly LayoutContext _context;
    private readonly int _headerRow;
    private readonly List<Column> _columns;

    private LongTable(Sheet sheet, LayoutContext context, int headerRow) =>
        (_sheet, _context, _headerRow, _columns) =
            (sheet, context, headerRow, ColumnsIn(sheet.Rows[headerRow], context));

    /// <summary>The parameters that its header names.</summary>
    public IEnumerable<string> Names => _columns.Select(column => column.Parameter).Distinct();

    private SheetRow Header => _sheet.Rows[_headerRow];

    private bool HasValueBelow => _headerRow + 1 < _sheet.Rows.Count
        && _columns.Exists(column => TableBody.IsValue(_sheet.Rows[_headerRow + 1][column.Index]));

    /// <summary>The header is the first row that names a parameter above a value, or else names the most.</summary>
    public static LongTable? Find(Sheet sheet, LayoutContext context)
    {
        IEnumerable<LongTable> candidates = Enumerable.Range(0, Math.Min(sheet.Rows.Count, LayoutContext.HeaderRows))
            .Select(row => new LongTable(sheet, context, row))
            .Where(table => table._columns.Count > 0 && !TableBody.IsComment(table.Header));
        return candidates.FirstOrDefault(table => table.HasValueBelow)
            ?? candidates.MaxBy(table => table._columns.Count);
    }

    public void Read()
    {
        List<SheetRow> rows = TableBody.Under(_sheet, _headerRow, _context);
        int edge = TableBody.LeftEdge(_sheet, _headerRow);
        int[] others =
            [.. Enumerable.Range(edge, Header.Cells.Length - edge).Except(_columns.Select(each => each.Index))];
        foreach (string name in Names)
        {
            Read(name, rows, others);
        }

        int keys = Names.Max(_context.Declared.ArityOf);
        foreach (int column in others.Skip(keys))
        {
            ReportIfMisspelt(Header[column], rows.Take(LayoutContext.HeaderRows).Select(row => row[column]));
        }
    }

    private static List<Column> ColumnsIn(SheetRow row, LayoutContext context)
    {
        List<Column> columns = [.. row.Filled.Select(cell => ColumnOf(cell, context.Parameters)).OfType<Column>()];
        if (columns.Count == 0)
        {
            return columns;
        }

        // A name where a key belongs heads keys or is a title, unless the keys plainly follow it.
        List<Column> values = columns.FindAll(column => column.Index >= context.Declared.ArityOf(column.Parameter));
        bool keysFollow = columns.TrueForAll(column => context.Declared.SetsOf(column.Parameter)
            .Any(over => row.Filled
                .Any(cell => cell.Column != column.Index + 1 && NameMatcher.Suggests(cell.Text, over.Set))));
        return keysFollow ? columns : values;
    }

    private static Column? ColumnOf(DataCell cell, NameMatcher parameters)
    {
        string header = NameMatcher.Underscored(cell.Text ?? "");
        foreach (string suffix in (ReadOnlySpan<string>)["", Low, High])
        {
            if (header.EndsWith(suffix, StringComparison.OrdinalIgnoreCase)
                && parameters.Find(header[..^suffix.Length]) is { } name)
            {
                return new Column(cell.Column - 1, name, suffix);
            }
        }

        return null;
    }

    private void Read(string name, List<SheetRow> rows, int[] others)
    {
        DataCell first = Header[_columns.First(column => column.Parameter == name).Index];
        if (!_context.Declared.IsOpen(name))
        {
            _context.Report(Catalog.ValueIsInModel(_sheet.Source.PlaceOf(first), name));
            return;
        }

        (int? low, int? likely, int? high) = (IndexOf(name, Low), IndexOf(name, ""), IndexOf(name, High));
        if (likely is not { } value || low.HasValue != high.HasValue)
        {
            string absent = name + (likely is null ? "" : low is null ? Low : High);
            throw new BindingException(Catalog.IncompleteTriangle(_sheet.Source.PlaceOf(first), name, absent));
        }

        int[] keys = KeyColumns(name, others, first);
        IEnumerable<Entry> entries = rows.Select(row => (low, high) is ({ } lowest, { } highest)
            ? new Entry(row.At(keys), row[value], row[lowest], row[highest])
            : new Entry(row.At(keys), row[value]));
        _context.Add(
            name, new Supply(_sheet.Source, Header[value], entries) { HasSpareColumns = others.Length > keys.Length });
    }

    private int? IndexOf(string name, string suffix) =>
        _columns.FindAll(column => column.Parameter == name && column.Suffix == suffix) switch
        {
            [] => null,
            [var only] => only.Index,
            [_, var again, ..] => throw new BindingException(
                Catalog.RepeatedColumn(_sheet.Source.PlaceOf(Header[again.Index]), name + suffix)),
        };

    // The first columns, in the order of the indexes unless their headers name the sets in another.
    private int[] KeyColumns(string name, int[] others, DataCell heading)
    {
        int arity = _context.Declared.ArityOf(name);
        if (others.Length < arity)
        {
            throw new BindingException(Catalog.TooFewKeyColumns(_sheet.Source.PlaceOf(heading), name, arity));
        }

        // Keys that stand after the values, or after a column of row numbers with no header, need their set's name.
        bool areFirst = arity == 0 || (others[arity - 1] < heading.Column && !Header[others[0]].IsBlank);
        int[] named =
        [
            .. _context.Declared.SetsOf(name)
                .SelectMany(over => (areFirst ? others[..arity] : others)
                    .Where(column => NameMatcher.Suggests(Header[column].Text, over.Set)).Take(1))
                .Distinct(),
        ];
        return named.Length == arity ? named : others[..arity];
    }

    // Other columns are the table's own business, unless one looks as if it were meant for the model.
    private void ReportIfMisspelt(DataCell header, IEnumerable<DataCell> cells)
    {
        string word = NameMatcher.Underscored(header.ToString());
        IEnumerable<string> expected = _context.Declared.Open.Where(_context.Declared.Parameters.ContainsKey);
        string? meant = Spelling.Nearest(word, expected.SelectMany(name => (string[])[name, name + Low, name + High]))
            ?? expected.FirstOrDefault(name => word.StartsWith(name + "_", StringComparison.OrdinalIgnoreCase));
        if (meant is not null && cells.Any(TableBody.IsValue))
        {
            string? advice = Names.Contains(meant) ? null : meant;
            _context.Report(Catalog.NameUnused(_sheet.Source.PlaceOf(header), header.ToString(), advice));
        }
    }

    private sealed record Column(int Index, string Parameter, string Suffix);
}
