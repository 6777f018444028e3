namespace FuzzyModel.SampleHost;

public enum Station
{
    Joinery,
    Finishing,
}

/// <summary>The time that one piece takes at a station, give or take the spread.</summary>
public sealed record Operation(Station Station, double Hours, double Spread = 0);

public sealed record Product(string Name, decimal Margin, int Orders, IReadOnlyList<Operation> Operations);

/// <summary>The application's own objects, which know nothing of models.</summary>
public sealed record Workshop(IReadOnlyList<Product> Products, IReadOnlyDictionary<Station, double> Available)
{
    /// <summary>The figures are illustrative.</summary>
    public static Workshop Example { get; } = new(
        [
            new("table", 180m, 50, [new(Station.Joinery, 5, 1), new(Station.Finishing, 2)]),
            new("bench", 115m, 80, [new(Station.Joinery, 3, 0.5), new(Station.Finishing, 1.5)]),
            new("stool", 48m, 120, [new(Station.Joinery, 1.5, 0.25), new(Station.Finishing, 0.5)]),
        ],
        new Dictionary<Station, double> { [Station.Joinery] = 400, [Station.Finishing] = 160 });
}
