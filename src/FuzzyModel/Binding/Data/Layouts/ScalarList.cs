using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>A table whose rows each hold the name of a parameter without indexes, and then its value.</summary>
internal static class ScalarList
{
    public static bool Fits(Sheet sheet, LayoutContext context) =>
        sheet.Rows.Take(LayoutContext.HeaderRows).Any(row => Split(row) is var (name, value)
            && ScalarNamed(name, context) is not null && TableBody.IsValue(value));

    public static void Read(Sheet sheet, LayoutContext context)
    {
        foreach (SheetRow row in sheet.Rows)
        {
            (DataCell name, DataCell value) = Split(row);
            if (ScalarNamed(name, context) is { } scalar)
            {
                RequireUncut(sheet.Source, row[value.Column]);
                context.Add(scalar, new Supply(sheet.Source, name, [new Entry([], value)]));
            }
            else if (TableBody.IsValue(value))
            {
                context.ReportUnused(sheet.Source, name);
            }
        }
    }

    // Digits right after the value are most likely the rest of a number with a comma in it.
    private static void RequireUncut(DataSource source, DataCell next)
    {
        if (source.Separator == ',' && TableBody.IsValue(next))
        {
            throw new BindingException(Catalog.RowTooLong(source.PlaceOf(next)));
        }
    }

    private static (DataCell Name, DataCell Value) Split(SheetRow row)
    {
        DataCell name = row.Filled.First();
        return (name, row[name.Column]);
    }

    private static string? ScalarNamed(DataCell cell, LayoutContext context) =>
        context.Parameters.Find(cell.Text) is { } name && context.Declared.ArityOf(name) == 0 ? name : null;
}
