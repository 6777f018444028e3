using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>A table that gives sets alone: one that it is named after, or those that its header names.</summary>
internal static class MemberList
{
    private static readonly string[] UsualHeaders =
        ["name", "id", "key", "code", "member", "from", "source", "origin", "i"];

    public static void Read(Sheet sheet, LayoutContext context)
    {
        if (sheet.Names.Select(context.Sets.Find).FirstOrDefault(set => set is not null) is { } named)
        {
            ReadNamed(sheet, named, context);
            return;
        }

        int header = FirstRow(sheet, row => row.Filled.Any(cell => context.Sets.Find(cell.Text) is not null));
        List<SheetRow>? rows = null;
        foreach (DataCell cell in header < 0 ? [] : sheet.Rows[header].Filled)
        {
            if (context.Sets.Find(cell.Text) is { } set)
            {
                rows ??= TableBody.Under(sheet, header, context);
                context.Add(set, Members(sheet, rows, cell, context.Declared.ArityOfSet(set)));
            }
        }
    }

    private static void ReadNamed(Sheet sheet, string set, LayoutContext context)
    {
        int arity = context.Declared.ArityOfSet(set);
        int header = FirstRow(sheet, row => row.Filled.Count() >= arity && IsHeader(row.Filled.First(), set, context));
        DataCell heading = sheet.Rows[Math.Max(header, 0)].Filled.First();
        if (header != 0 && (header < 0 || !NameMatcher.Suggests(heading.Text, set)))
        {
            header = Math.Max(0, FirstRow(sheet, row => row.Filled.Count() >= arity));
            heading = sheet.Rows[header].Filled.First();
            context.Report(Catalog.HeaderAssumed(sheet.Source.PlaceOf(heading), heading.ToString(), set));
        }

        Supply members = Members(sheet, TableBody.Under(sheet, header, context), heading, arity);
        context.Add(set, members with { HasSpareColumns = sheet.Rows[header].Filled.Count() > arity });
    }

    private static bool IsHeader(DataCell cell, string set, LayoutContext context) =>
        NameMatcher.Suggests(cell.Text, set)
        || UsualHeaders.Contains(cell.Text, StringComparer.OrdinalIgnoreCase)
        || context.Declared.Sets.Keys.Any(other => NameMatcher.Suggests(cell.Text, other));

    private static int FirstRow(Sheet sheet, Predicate<SheetRow> fits) =>
        sheet.Rows.Take(LayoutContext.HeaderRows).ToList().FindIndex(fits);

    private static Supply Members(Sheet sheet, List<SheetRow> rows, DataCell heading, int arity)
    {
        int[] columns = [.. Enumerable.Range(heading.Column - 1, arity)];
        IEnumerable<Entry> members = rows
            .Select(row => new Entry(row.At(columns)))
            .Where(member => !Array.TrueForAll(member.Keys, key => key.IsBlank));
        return new Supply(sheet.Source, heading, members);
    }
}
