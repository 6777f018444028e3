using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Gives a set its members: those that data lists, or else the keys of the parameters over it.</summary>
internal sealed class SetFiller(Expansion expansion, Supplies supplies, string name)
{
    private readonly ListedSet _members = new(supplies.Declared.ArityOfSet(name));
    private readonly Member[] _keys = new Member[supplies.Declared.ArityOfSet(name)];

    // Where each member first appears.
    private readonly List<(DataSource Source, DataCell DataCell)> _origins = [];

    public MemberSet Members => _members;

    public DataPlace OriginOf(int row) => _origins[row].Source.PlaceOf(_origins[row].DataCell);

    public bool FillFromList()
    {
        IReadOnlyList<Supply> lists = supplies.Of(name);
        if (lists is [var first, var second, ..])
        {
            throw new BindingException(
                Catalog.SetSuppliedTwice(second.Source.PlaceOf(second.Heading), name, first.Source.Place));
        }

        foreach (Entry member in lists is [var only] ? only.Entries : [])
        {
            AddListed(lists[0], member.Keys);
        }

        return lists.Count > 0;
    }

    public bool FillFromKeys()
    {
        bool isSupplied = false;
        foreach ((string parameter, Supply supply) in supplies.OfParameters)
        {
            int[] places =
                [.. supplies.Declared.SetsOf(parameter).Where(over => over.Set == name).Select(over => over.FirstKey)];
            if (places.Length > 0)
            {
                isSupplied |= AddKeys(parameter, supplies.Oriented(parameter, supply), places);
            }
        }

        return isSupplied;
    }

    private bool AddKeys(string parameter, Supply supply, int[] places)
    {
        int arity = supplies.Declared.ArityOf(parameter);
        foreach (Entry entry in supply.Entries)
        {
            if (Array.Exists(entry.Keys, key => key.Place is not null))
            {
                return false;
            }

            supply.RequireKeys(entry, parameter, arity);

            // An empty cell of a matrix over pairs is a pair that does not exist.
            foreach (int place in supply.IsMatrix && _keys.Length > 1 && entry.IsBlank ? [] : places)
            {
                int count = _members.Count;
                ReadOnlySpan<DataCell> keys = entry.Keys.AsSpan(place, _keys.Length);
                if (Add(supply.Source, keys) == count && supply.Source.IsTable && KeyReader.IsTotal(keys[0]))
                {
                    throw new BindingException(Catalog.TotalAsMember(OriginOf(count), keys[0].ToString(), name));
                }
            }
        }

        return true;
    }

    private void AddListed(Supply list, DataCell[] keys)
    {
        list.RequireKeys(new Entry(keys), name, _keys.Length);
        int count = _members.Count, row = Add(list.Source, keys);
        if (row < count)
        {
            string? mayBeTuples = list.HasSpareColumns && supplies.Declared.IsUnsettled(name) ? name : null;
            string member = $"The member {expansion.Texts.LiteralOf(_keys)} of {name}";
            throw new BindingException(
                Catalog.GivenTwice(list.Source.PlaceOf(keys[0]), member, OriginOf(row), mayBeTuples));
        }
    }

    private int Add(DataSource source, ReadOnlySpan<DataCell> cells)
    {
        expansion.Meter.Step(cells.Length);
        for (int column = 0; column < cells.Length; column++)
        {
            _keys[column] = supplies.Keys.Read(cells[column], source);
        }

        if (_members.Count == expansion.Limits.MaxSetMembers && _members.IndexOf(_keys) < 0)
        {
            throw new BindingException(
                Catalog.At(source.PlaceOf(cells[0]), Catalog.SetTooLarge(default, _members.Count)));
        }

        int row = _members.Add(_keys);
        if (row == _origins.Count)
        {
            _origins.Add((source, cells[0]));
        }

        return row;
    }
}
