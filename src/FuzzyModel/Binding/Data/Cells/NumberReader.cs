using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Reads the numbers of one table. Those that fit either decimal mark follow the others.</summary>
/// <param name="source">The table.</param>
/// <param name="texts">All its values. They are looked at only if a number is ambiguous.</param>
internal sealed class NumberReader(DataSource source, IEnumerable<string> texts)
{
    private bool? _usesPoint;
    private bool? _usesComma;

    private bool UsesPoint => _usesPoint ??= texts.Any(text => WrittenNumber.Read(text).NeedsPoint);

    private bool UsesComma => _usesComma ??=
        texts.Any(text => (text.Contains(',') || text.AsSpan().Count('.') > 1) && WrittenNumber.Read(text).NeedsComma);

    /// <summary>Reads the text of a cell, or a part of it.</summary>
    public (double Number, char Unit) Read(string text, DataCell cell)
    {
        var written = WrittenNumber.Read(text);
        if (!written.IsNumber)
        {
            throw new BindingException(Catalog.NotANumber(source.PlaceOf(cell), cell.ToString()));
        }

        bool takesComma = written.NeedsComma
            || (!written.NeedsPoint && written.WithPoint != written.WithComma && TakesComma(text, cell, written));
        return (takesComma ? written.WithComma : written.WithPoint, written.Unit);
    }

    // '1.234' is doubted only between semicolons or beside decimal commas; '1,234' is always.
    private bool TakesComma(string text, DataCell cell, WrittenNumber written)
    {
        bool isPlain = text.Contains('.') && source.Separator != ';';
        bool isSettled = isPlain ? !UsesComma : UsesComma != UsesPoint;
        return isSettled
            ? UsesComma
            : throw new BindingException(
                Catalog.AmbiguousNumber(source.PlaceOf(cell), text, written.WithPoint, written.WithComma));
    }
}
