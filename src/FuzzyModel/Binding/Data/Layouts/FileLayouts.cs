using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Works out the layout of each file and sheet, and so what it supplies.</summary>
internal sealed class FileLayouts(LayoutContext context)
{
    private readonly HashSet<string> _faultyFiles = [];

    /// <summary>Whether all files could be understood. If not, the faults have been reported.</summary>
    public bool Read(IReadOnlyList<DataFile> files)
    {
        // JSON goes first, because its nesting shows which sets hold tuples.
        foreach (DataFile file in files)
        {
            Attempt(file.Source, () => ReadNested(file));
        }

        ReadSheets([.. files.SelectMany(file => file.Sheets)]);
        HashSet<DataSource> used = [.. context.Found.Select(found => found.Supply.Source)];
        foreach (DataFile file in files.Where(file => !_faultyFiles.Contains(file.Source.File)))
        {
            Attempt(file.Source, () => ReportUnused(file, used));
        }

        return _faultyFiles.Count == 0;
    }

    private void ReadNested(DataFile file)
    {
        foreach (DataNode node in file.Names)
        {
            context.Meter.Step(1);
            NestedData.Read(file.Source, node, context);
        }
    }

    private void ReadSheets(Sheet[] sheets)
    {
        LongTable?[] tables = Array.ConvertAll(sheets, sheet => LongTable.Find(sheet, context));
        HashSet<string> headed = [.. tables.SelectMany(table => table?.Names ?? [])];
        foreach ((Sheet sheet, LongTable? table) in sheets.Zip(tables).Where(pair => pair.First.Rows.Count > 0))
        {
            Attempt(sheet.Source, () => ReadSheet(sheet, table, headed));
        }
    }

    private void ReadSheet(Sheet sheet, LongTable? table, HashSet<string> headed)
    {
        context.Meter.Step(sheet.Rows.Count);
        if (Matrix.ParameterOf(sheet, context) is { } matrix && !headed.Contains(matrix))
        {
            Matrix.Read(sheet, matrix, context);
        }
        else if (table?.Names.All(name => context.Declared.ArityOf(name) == 0) != false
            && ScalarList.Fits(sheet, context))
        {
            ScalarList.Read(sheet, context);
        }
        else if (table is not null)
        {
            table.Read();
        }
        else
        {
            MemberList.Read(sheet, context);
        }
    }

    private void ReportUnused(DataFile file, HashSet<DataSource> used)
    {
        if (!used.Contains(file.Source) && !file.Sheets.Any(sheet => used.Contains(sheet.Source)))
        {
            DataCell start = file.Sheets.SelectMany(sheet => sheet.Rows.Take(1)).Select(row => row[0]).FirstOrDefault();
            throw new BindingException(Catalog.SuppliesNothing(file.Source.PlaceOf(start), [.. context.Declared.Open]));
        }

        foreach (Sheet sheet in file.Sheets.Where(sheet => sheet.Rows.Count > 0 && !used.Contains(sheet.Source)))
        {
            context.Report(Catalog.SheetUnused(sheet.Source.Place));
        }
    }

    private void Attempt(DataSource source, Action read)
    {
        try
        {
            read();
        }
        catch (BindingException fault) when (fault.EndsBinding)
        {
            throw new BindingException(Catalog.At(source.Place, fault.Diagnostic!)) { EndsBinding = true };
        }
        catch (BindingException fault)
        {
            context.Report(fault.Diagnostic!);
            _faultyFiles.Add(source.File);
        }
    }
}
