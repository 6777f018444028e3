using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>What the layouts of data share: the model's names, and the supplies found for them so far.</summary>
internal sealed class LayoutContext(Declarations declared, Expansion expansion)
{
    /// <summary>How many rows a header is looked for in.</summary>
    public const int HeaderRows = 50;

    private readonly Dictionary<string, List<Supply>> _supplies = [];
    private int _warnings;

    public Declarations Declared => declared;

    public WorkMeter Meter => expansion.Meter;

    public NameMatcher Parameters { get; } = new(declared.Parameters.Keys);

    public NameMatcher Sets { get; } = new(declared.Sets.Keys);

    /// <summary>In the order they were found.</summary>
    public List<(string Name, Supply Supply)> Found { get; } = [];

    public IReadOnlyList<Supply> SuppliesOf(string name) => _supplies.GetValueOrDefault(name) ?? [];

    public void Report(Diagnostic diagnostic)
    {
        if (diagnostic.Severity == Severity.Error || _warnings++ < DiagnosticBag.Capacity)
        {
            expansion.Diagnostics.Add(diagnostic);
        }
    }

    /// <summary>Takes a supply, unless it is empty or the model has a value of its own.</summary>
    public void Add(string name, Supply supply)
    {
        if (!declared.IsOpen(name))
        {
            Report(Catalog.ValueIsInModel(supply.Source.PlaceOf(supply.Heading), name));
        }
        else if (!supply.Source.IsTable || supply.Entries.Any())
        {
            _supplies.TryAdd(name, []);
            _supplies[name].Add(supply);
            Found.Add((name, supply));
        }
    }

    public void ReportUnused(DataSource source, DataCell cell)
    {
        if (_warnings < DiagnosticBag.Capacity)
        {
            string name = cell.ToString();
            Report(Catalog.NameUnused(source.PlaceOf(cell), name, Spelling.Nearest(name, declared.Open)));
        }
    }
}
