namespace FuzzyModel;

/// <summary>An objective at a solution.</summary>
public sealed class ObjectiveResult
{
    internal ObjectiveResult()
    {
    }

    /// <summary>Its value, with the estimates as the measure reads them.</summary>
    public double Value { get; internal init; }

    /// <summary>True if it is maximised.</summary>
    public bool IsMaximized { get; internal init; }

    /// <summary>Its membership in a compromise; null where it was simply optimised.</summary>
    public double? Membership { get; internal init; }

    /// <summary>The value that has membership 1, if its membership comes from the payoff table.</summary>
    public double? Best { get; internal init; }

    /// <summary>The value that has membership 0, if its membership comes from the payoff table.</summary>
    public double? Worst { get; internal init; }

    /// <summary>Its row of the payoff table: every objective's value when this one alone is optimised.</summary>
    public IReadOnlyDictionary<string, double>? Payoff { get; internal init; }

    /// <summary>What this plan may yield as the estimates vary: the cuts at levels 0, 0.5 and 1.</summary>
    public IReadOnlyList<(double Level, Interval Values)> Range { get; internal init; } = [];
}
