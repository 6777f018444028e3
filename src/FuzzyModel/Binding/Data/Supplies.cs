using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>What supplies each set and parameter: the host where it gives one, else the files.</summary>
internal sealed class Supplies
{
    private readonly BindingContext _context;
    private readonly LayoutContext _files;
    private readonly Dictionary<string, Supply> _hosted = [];
    private readonly Dictionary<Supply, Supply> _oriented = [];
    private readonly Dictionary<DataSource, NumberReader> _numbers = [];

    public Supplies(BindingContext context)
    {
        _context = context;
        Declared = new Declarations(context.Tree);
        Keys = new KeyReader(context.Expansion);
        foreach (Given given in context.Options.Givens)
        {
            Take(given);
        }

        _files = new LayoutContext(Declared, context.Expansion);
        AreSound = new FileLayouts(_files).Read(context.Options.DataFiles)
            && context.Options.FileFaults.Count == 0;
    }

    public Declarations Declared { get; }

    public KeyReader Keys { get; }

    /// <summary>If not, a value may be missing only because its file could not be read.</summary>
    public bool AreSound { get; }

    /// <summary>The supplies of parameters, in the order that gives a set its members.</summary>
    public IEnumerable<(string Name, Supply Supply)> OfParameters => _files.Found
        .Where(found => !_hosted.ContainsKey(found.Name))
        .Concat(_hosted.Select(pair => (Name: pair.Key, Supply: pair.Value)))
        .Where(found => Declared.Parameters.ContainsKey(found.Name));

    public IReadOnlyList<Supply> Of(string name) => _hosted.TryGetValue(name, out Supply? hosted)
        ? [hosted]
        : [.. _files.SuppliesOf(name).Select(supply => Oriented(name, supply))];

    public NumberReader NumbersOf(DataSource source) => _numbers.GetValueOrDefault(source) ?? (_numbers[source] = new(
        source,
        _files.Found.Where(found => found.Supply.Source == source)
            .SelectMany(found => found.Supply.Entries)
            .SelectMany(entry => (string?[])[entry.Value.Text, entry.Low.Text, entry.High.Text])
            .OfType<string>()));

    /// <summary>A matrix is turned round if its keys are known members only when read that way.</summary>
    public Supply Oriented(string name, Supply supply)
    {
        if (!supply.IsMatrix || Declared.SetsOf(name).ToArray() is not [var (first, _), var (second, _)]
            || first == second)
        {
            return supply;
        }

        if (!_oriented.TryGetValue(supply, out Supply? oriented))
        {
            (Predicate<string> inFirst, Predicate<string> inSecond) = (Known(first), Known(second));
            bool isTurned = !Matches(inFirst, inSecond) && Matches(inSecond, inFirst);
            _oriented[supply] = oriented = isTurned ? supply with { Entries = supply.Entries.Select(Turned) } : supply;
        }

        return oriented;

        static Entry Turned(Entry entry) => entry with { Keys = [entry.Keys[1], entry.Keys[0]] };

        bool Matches(Predicate<string> down, Predicate<string> across) =>
            supply.Entries.Any(entry => down(entry.Keys[0].ToString()) || across(entry.Keys[1].ToString()));
    }

    // What is known of a set's members without the matrices.
    private Predicate<string> Known(string set)
    {
        if (_context.Scope.Find(set)?.Members is { Arity: 1 } members)
        {
            return key => members.IndexOf([_context.Expansion.Texts.MemberOf(key)]) >= 0;
        }

        IEnumerable<DataCell> listed = Of(set).SelectMany(list => list.Entries).SelectMany(entry => entry.Keys);
        IEnumerable<DataCell> keys =
            from found in OfParameters
            where !found.Supply.IsMatrix
            from over in Declared.SetsOf(found.Name)
            where over.Set == set
            from entry in found.Supply.Entries
            select entry.Keys.ElementAtOrDefault(over.FirstKey);
        return listed.Concat(keys).Select(cell => cell.ToString()).ToHashSet().Contains;
    }

    private void Take(Given given)
    {
        ICollection<string> names = given is GivenSet ? Declared.Sets.Keys : Declared.Parameters.Keys;
        if (!names.Contains(given.Name))
        {
            // A statement with a syntax error may be the one that declares it.
            if (_context.Tree.Diagnostics.Count == 0)
            {
                string kind = given is GivenSet ? "set" : "parameter";
                _context.Expansion.Diagnostics.Add(
                    Catalog.NothingToSet(given.Place, given.Name, kind, Spelling.Nearest(given.Name, names)));
            }
        }
        else if (((given as GivenSet)?.Members ?? (given as GivenParameter)?.Entries) is { } entries)
        {
            Declared.Learn(given.Name, entries is [var first, ..] ? first.Keys.Length : 0);
            _hosted[given.Name] = new Supply(DataSource.Host, default, entries);
        }
    }
}
