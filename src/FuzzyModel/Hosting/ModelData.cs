using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using FuzzyModel.Binding;

namespace FuzzyModel;

/// <summary>
/// Values for a model's sets and parameters, from the host's own collections. It is immutable: each method copies what
/// it is given into a new instance, where it replaces anything earlier of the same name.
/// </summary>
/// <remarks>
/// A key is a string, a number, a character, an enum value or a <see cref="Guid"/>; several indexes take a tuple of
/// those. Any other key throws <see cref="ArgumentException"/>. What does not fit the model is a diagnostic of that
/// model.
/// </remarks>
public sealed class ModelData
{
    /// <summary>Creates data that gives nothing yet.</summary>
    public ModelData() => Givens = [];

    private ModelData(IReadOnlyList<Given> givens) => Givens = givens;

    internal IReadOnlyList<Given> Givens { get; }

    /// <summary>Gives a set its members, in order.</summary>
    public ModelData WithSet<TKey>(string name, IEnumerable<TKey> members)
        where TKey : notnull =>
        With(new GivenSet(name, [.. members.Select(member => new Entry(KeysOf(member)))]));

    /// <summary>Gives a parameter without indexes its value.</summary>
    public ModelData WithParameter(string name, double value) => With(name, [new Entry([], DataCell.Of(value))]);

    /// <inheritdoc cref="WithParameter(string, double)"/>
    public ModelData WithParameter(string name, FuzzyNumber value) => With(name, [new Entry([], CellOf(value))]);

    /// <summary>Gives a parameter all its values by key. Entries that are left out take the model's default.</summary>
    public ModelData WithParameter<TKey, TNumber>(string name, IEnumerable<KeyValuePair<TKey, TNumber>> values)
        where TKey : notnull
        where TNumber : INumberBase<TNumber> =>
        With(name, values.Select(pair => new Entry(KeysOf(pair.Key), DataCell.Of(double.CreateChecked(pair.Value)))));

    /// <inheritdoc cref="WithParameter{TKey, TNumber}(string, IEnumerable{KeyValuePair{TKey, TNumber}})"/>
    public ModelData WithParameter<TKey>(string name, IEnumerable<KeyValuePair<TKey, FuzzyNumber>> values)
        where TKey : notnull =>
        With(name, values.Select(pair => new Entry(KeysOf(pair.Key), CellOf(pair.Value))));

    /// <summary>Gives a parameter all its values in the order of its sets, the last index changing fastest.</summary>
    public ModelData WithParameter(string name, IEnumerable<double> values) =>
        InOrder(name, [.. values.Select(value => DataCell.Of(value))]);

    /// <inheritdoc cref="WithParameter(string, IEnumerable{double})"/>
    public ModelData WithParameter(string name, IEnumerable<FuzzyNumber> values) =>
        InOrder(name, [.. values.Select(CellOf)]);

    /// <summary>Changes one entry of a parameter. The others keep their values, wherever those come from.</summary>
    public ModelData WithEntry<TKey>(string name, TKey key, double value)
        where TKey : notnull =>
        With(new GivenEntry(name, new Entry(KeysOf(key), DataCell.Of(value))));

    /// <inheritdoc cref="WithEntry{TKey}(string, TKey, double)"/>
    public ModelData WithEntry<TKey>(string name, TKey key, FuzzyNumber value)
        where TKey : notnull =>
        With(new GivenEntry(name, new Entry(KeysOf(key), CellOf(value))));

    private static DataCell CellOf(FuzzyNumber value) =>
        DataCell.Of(value ?? throw new ArgumentNullException(nameof(value)));

    private static DataCell[] KeysOf(object? key) => key is ITuple { Length: > 0 } tuple
        ? [.. Enumerable.Range(0, tuple.Length).SelectMany(part => KeysOf(tuple[part]))]
        : [KeyOf(key)];

    // A long or a decimal goes by its text, which keeps all its digits and is how a solution is asked for it.
    private static DataCell KeyOf(object? key) => key switch
    {
        int number => DataCell.Of(number),
        double number when double.IsFinite(number) => DataCell.Of(number),
        string or char or Enum or Guid or sbyte or byte or short or ushort or uint or long or ulong or float
            or decimal => DataCell.Of(Convert.ToString(key, CultureInfo.InvariantCulture)!),
        _ => throw new ArgumentException(
            $"'{key ?? "null"}' is no string, finite number, enum value or Guid, nor a tuple of those.", nameof(key)),
    };

    private ModelData InOrder(string name, DataCell[] values) => With(
        name, values.Select((value, index) => new Entry([DataCell.Of(new ListPlace(index, values.Length))], value)));

    private ModelData With(string name, IEnumerable<Entry> entries) => With(new GivenParameter(name, [.. entries]));

    private ModelData With(Given given)
    {
        ArgumentException.ThrowIfNullOrEmpty(given.Name, "name");
        return new ModelData(Given.Merge(Givens, [given]));
    }
}
