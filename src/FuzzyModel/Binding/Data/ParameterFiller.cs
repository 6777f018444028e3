using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Puts what data gives for one parameter into its entries.</summary>
internal sealed class ParameterFiller(
    BindingContext context, Supplies supplies, FuzzyCellReader literals, Symbol symbol, Declaration declaration)
{
    // A fault often repeats in every row.
    private const int MostFaults = 5;

    private readonly Expansion _expansion = context.Expansion;
    private readonly EntryFinder _finder = new(context.Expansion, supplies.Keys, symbol.Name, symbol.Members!);

    public void Fill(IReadOnlyList<Supply> sources, bool hasDefault)
    {
        (bool[] isGiven, int faults) = (new bool[symbol.Entries.Length], 0);
        foreach (Supply supply in sources)
        {
            ValueReader values = ValuesOf(supply.Source);
            foreach (Entry entry in supply.Entries.TakeWhile(_ => faults < MostFaults))
            {
                try
                {
                    _expansion.Meter.Step(1);
                    Put(supply, entry, values, isGiven, hasDefault);
                }
                catch (BindingException fault) when (!fault.EndsBinding)
                {
                    _expansion.Report(fault.Diagnostic!);
                    faults += entry.Keys is [.., { Place: not null }] ? MostFaults : 1;
                }
            }
        }
    }

    public void Replace(GivenEntry given)
    {
        int row = RowOf(DataSource.Host, given.Entry.Keys);
        symbol.Entries[row] = ValuesOf(DataSource.Host).Read(given.Entry, new Origin(declaration, row));
    }

    /// <summary>The row that an assignment names.</summary>
    public int RowOf(Assignment assignment) =>
        RowOf(new DataSource(assignment.Place.File), assignment.KeyCells(symbol.Members!.Arity));

    /// <summary>An error for the entries that have no value, if there are any.</summary>
    public Diagnostic? Gap(IReadOnlyList<Supply> sources, IReadOnlyDictionary<string, SetFiller> setsFromKeys)
    {
        int row = Array.FindIndex(symbol.Entries, entry => entry.IsMissing);
        if (row < 0)
        {
            return null;
        }

        int others = symbol.Entries.Count(entry => entry.IsMissing) - 1;
        return supplies.Declared.SetsOf(symbol.Name)
            .Where(over => setsFromKeys.GetValueOrDefault(over.Set) is { Members.Arity: 1 })
            .Select(over => Stranger(sources, over, setsFromKeys[over.Set], symbol.Members![row, over.FirstKey]))
            .FirstOrDefault(fault => fault is not null)
            ?? Catalog.EntryAbsent(sources[0].Source.PlaceOf(sources[0].Heading), _finder.NameOf(row), others);
    }

    // A member that only another table has is as likely to be a slip there as a gap here.
    private Diagnostic? Stranger(
        IReadOnlyList<Supply> sources, (string Set, int FirstKey) over, SetFiller set, Member member)
    {
        string key = _expansion.Texts.TextOf(member);
        HashSet<string> own =
        [
            .. sources.SelectMany(supply => supply.Entries)
                .Select(entry => entry.Keys.ElementAtOrDefault(over.FirstKey).ToString()),
        ];
        DataPlace origin = set.OriginOf(set.Members.IndexOf([member]));
        return own.Contains(key)
            ? null
            : Catalog.MemberWithoutEntry(
                origin, key, over.Set, symbol.Name, sources[0].Source.Place, Spelling.Nearest(key, own));
    }

    private ValueReader ValuesOf(DataSource source) => new(_expansion, source, supplies.NumbersOf(source), literals);

    private int RowOf(DataSource source, DataCell[] keys) =>
        _finder.Find(new Supply(source, default, []), new Entry(keys)) is >= 0 and var row
            ? row
            : throw _finder.NotFound(source, keys);

    private void Put(Supply supply, in Entry entry, ValueReader values, bool[] isGiven, bool hasDefault)
    {
        int row = _finder.Find(supply, entry);
        if (row < 0 && !entry.IsBlank)
        {
            throw _finder.NotFound(supply.Source, entry.Keys);
        }

        // An empty cell for an entry that does not exist, such as on the diagonal of distances, loses nothing.
        if (row < 0 || (entry.IsBlank && (hasDefault || IsBelowScalar(entry, isGiven))))
        {
            return;
        }

        if (isGiven[row])
        {
            throw new BindingException(Repeated(supply, entry, row));
        }

        isGiven[row] = true;
        symbol.Entries[row] = entry.IsBlank
            ? throw new BindingException(Catalog.EmptyCell(supply.Source.PlaceOf(entry.Value), _finder.NameOf(row)))
            : values.Read(entry, new Origin(declaration, row));
    }

    // A scalar beside indexed columns stands in the first row alone.
    private static bool IsBelowScalar(in Entry entry, bool[] isGiven) => entry.Keys is [] && isGiven[0];

    private Diagnostic Repeated(Supply supply, in Entry entry, int row)
    {
        DataPlace first = supplies.Of(symbol.Name)
            .SelectMany(earlier => earlier.Entries
                .Where(each => !each.IsBlank && _finder.Find(earlier, each) == row)
                .Select(each => earlier.Source.PlaceOf(each.Value)))
            .FirstOrDefault(supply.Source.Place);
        string? mayBeTuples = supply.HasSpareColumns && first.File == supply.Source.File
            ? supplies.Declared.SetsOf(symbol.Name)
                .Select(over => over.Set)
                .FirstOrDefault(supplies.Declared.IsUnsettled)
            : null;
        return Catalog.GivenTwice(supply.Source.PlaceOf(entry.Value), _finder.NameOf(row), first, mayBeTuples);
    }
}
