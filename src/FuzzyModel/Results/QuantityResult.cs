using FuzzyModel.Algebra;

namespace FuzzyModel;

/// <summary>A fuzzy quantity at a solution.</summary>
public sealed class QuantityResult
{
    private readonly Quantity _quantity;

    internal QuantityResult(Quantity quantity) => _quantity = quantity;

    /// <summary>The parameter's name with its keys; null for a literal.</summary>
    public string? Name => _quantity.Origin.IsNamed ? _quantity.Origin.Name : null;

    /// <summary>The name of a constraint, goal or objective that uses it, if any does.</summary>
    public string? UsedIn => User?.Name;

    /// <summary>The line where it is written, counted from 1.</summary>
    public int Line => _quantity.Origin.Span.Position.Line;

    /// <summary>The column where it is written, counted from 1.</summary>
    public int Column => _quantity.Origin.Span.Position.Column;

    /// <summary>Its membership function.</summary>
    public FuzzyNumber Number => _quantity.Number;

    /// <summary>The value that the solution takes it at.</summary>
    public double Value { get; internal init; }

    /// <summary>The membership of that value.</summary>
    public double Membership { get; internal init; }

    /// <summary>For a tolerance, about how much the objective gains by the bend, where that is known.</summary>
    public double? Worth { get; internal init; }

    internal Origin? User { get; init; }
}
