using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

internal static class QuantityNames
{
    /// <summary>A name for a quantity in a crisp problem: its own, or for a literal q1, q2 and so on.</summary>
    public static string Of(FlatModel model, int quantity) =>
        model.Quantities[quantity].Origin is { IsNamed: true } origin ? origin.Name : $"q{quantity + 1}";
}
