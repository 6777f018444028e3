using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Stages;

/// <summary>A point that a solver offers for a setting. It is not an answer until it has been assessed.</summary>
/// <param name="Setting">The levels that it is meant to keep.</param>
/// <param name="Point">The model's variables, then the extra variables of <see cref="Source"/>.</param>
internal sealed record Plan(Setting Setting, double[] Point)
{
    public Draft? Source { get; init; }

    /// <summary>
    /// Values for the quantities that were kept as variables, NaN for others; empty if there were none.
    /// </summary>
    public double[] Quantities { get; init; } = [];

    /// <summary>For each constraint, the objective's change per unit of its right side, if known.</summary>
    public double[]? Duals { get; init; }

    public double ValueOf(int quantity) => quantity < Quantities.Length ? Quantities[quantity] : double.NaN;
}
