using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Finds the entry of a parameter that keys or places in lists stand for.</summary>
internal sealed class EntryFinder(Expansion expansion, KeyReader reader, string name, MemberSet domain)
{
    private readonly Member[] _members = new Member[domain.Arity];
    private readonly Member[]?[] _columns = new Member[]?[domain.Arity];

    /// <summary>The row, or -1 if the parameter has no such entry.</summary>
    public int Find(Supply supply, in Entry entry)
    {
        DataCell[] keys = entry.Keys;
        if (keys is [{ Place: { } flat }] && domain.Arity > 0)
        {
            return IndexIn(flat, domain.Count, supply.Source.PlaceOf(keys[0]));
        }

        supply.RequireKeys(entry, name, domain.Arity);
        for (int column = 0; column < keys.Length; column++)
        {
            _members[column] = keys[column].Place is { } place
                ? Column(column)[IndexIn(place, Column(column).Length, supply.Source.PlaceOf(keys[column]))]
                : reader.Read(keys[column], supply.Source);
        }

        return KeyReader.Find(domain, _members, keys);
    }

    /// <summary>The error for the keys that were last looked for in vain.</summary>
    public BindingException NotFound(DataSource source, DataCell[] keys)
    {
        int stranger =
            Enumerable.Range(0, keys.Length).FirstOrDefault(column => !Column(column).Contains(_members[column]));
        return new BindingException(Catalog.UnknownMember(
            source.PlaceOf(keys[stranger]), Written(_members), KeyAdvice.For(_members, domain, expansion.Texts)));
    }

    public string NameOf(int row) => Written(domain.Row(row));

    private static int IndexIn(ListPlace place, int wanted, DataPlace where) => place.Length == wanted
        ? place.Index
        : throw new BindingException(Catalog.At(where, Catalog.WrongListLength(default, wanted, place.Length)));

    private string Written(Member[] keys) => keys.Length == 0 ? name : $"{name}[{expansion.Texts.LiteralOf(keys)}]";

    private Member[] Column(int column) =>
        _columns[column] ??= [.. Enumerable.Range(0, domain.Count).Select(row => domain[row, column]).Distinct()];
}
