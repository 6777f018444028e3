using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>What one source gives for one set or parameter.</summary>
/// <param name="Source">Where it is.</param>
/// <param name="Heading">The cell that names it.</param>
/// <param name="Entries">The values with their keys; for a set, keys alone. It may be gone through many times.</param>
internal sealed record Supply(DataSource Source, DataCell Heading, IEnumerable<Entry> Entries)
{
    /// <summary>Its keys are a row's and a column's, so it may be the wrong way round.</summary>
    public bool IsMatrix { get; init; }

    /// <summary>It has columns that are not read, which may have been meant as keys.</summary>
    public bool HasSpareColumns { get; init; }

    public void RequireKeys(in Entry entry, string name, int arity)
    {
        if (entry.Keys.Length != arity)
        {
            DataCell place = entry.Keys is [.., var last] ? last : Heading;
            throw new BindingException(Catalog.WrongKeyCount(Source.PlaceOf(place), name, arity, entry.Keys.Length));
        }
    }
}

/// <summary>One value with its keys, and the low and high ends if a table has columns for them.</summary>
internal readonly record struct Entry(
    DataCell[] Keys, DataCell Value = default, DataCell Low = default, DataCell High = default)
{
    public bool IsBlank => Value.IsBlank && Low.IsBlank && High.IsBlank;
}
