using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Turns the cells of one supply into values.</summary>
internal sealed class ValueReader(
    Expansion expansion, DataSource source, NumberReader numbers, FuzzyCellReader literals)
{
    // The first cell with a currency, the first with a percent sign, and the first with neither that is not zero.
    private (string Text, char Sign)? _money;
    private string? _percentage;
    private string? _plain;

    public Value Read(in Entry entry, Origin origin)
    {
        DataCell cell = entry.Value;
        if (!entry.Low.IsBlank || !entry.High.IsBlank)
        {
            return expansion.Quantities.Add(Triangle(entry, origin), origin);
        }

        if (cell.Fuzzy is null && !FuzzyCellReader.IsLiteral(cell.Text ?? ""))
        {
            return Value.Of(Number(cell));
        }

        FuzzyNumber? fuzzy = cell.Fuzzy ?? literals.Read(cell, source, numbers);
        return fuzzy is null ? Value.Of(0) : expansion.Quantities.Add(fuzzy, origin);
    }

    private FuzzyNumber Triangle(in Entry entry, Origin origin)
    {
        foreach (DataCell corner in (ReadOnlySpan<DataCell>)[entry.Low, entry.Value, entry.High])
        {
            if (corner.IsBlank)
            {
                throw new BindingException(Catalog.HalfATriangle(source.PlaceOf(corner), origin.Name));
            }
        }

        (double low, double likely, double high) = (Number(entry.Low), Number(entry.Value), Number(entry.High));
        return FuzzyCellReader.Corners(low, likely, high)
            ?? throw new BindingException(Catalog.TriangleOutOfOrder(source.PlaceOf(entry.Low), low, likely, high));
    }

    private double Number(DataCell cell)
    {
        if (cell.Number is { } stored && double.IsFinite(stored))
        {
            return stored;
        }

        string text = cell.ToString();
        (double number, char unit) = numbers.Read(text, cell);
        return Clash(text, number, unit) is { } earlier
            ? throw new BindingException(Catalog.MixedUnits(source.PlaceOf(cell), text, earlier))
            : number;
    }

    // '5' among percentages may well mean 5%.
    private string? Clash(string text, double number, char unit)
    {
        if (unit == '%')
        {
            _percentage ??= text;
            return _plain;
        }

        if (unit != default && (_money ??= (text, unit)) is var (first, sign) && sign != unit)
        {
            return first;
        }

        _plain ??= number == 0 ? null : text;
        return number == 0 ? null : _percentage;
    }
}
