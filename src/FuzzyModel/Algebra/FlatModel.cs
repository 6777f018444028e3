namespace FuzzyModel.Algebra;

/// <summary>
/// A model as written, with its sets expanded and its crisp parameters filled in. The integers in its items are
/// nodes of <paramref name="Graph"/>. Nothing changes it once it is made.
/// </summary>
internal sealed record FlatModel(
    ExpressionGraph Graph,
    IReadOnlyList<Variable> Variables,
    IReadOnlyList<Quantity> Quantities,
    IReadOnlyList<Constraint> Constraints,
    IReadOnlyList<Goal> Goals,
    IReadOnlyList<Objective> Objectives)
{
    public const double DefaultTolerance = 0.1;

    /// <summary>The model's <c>option alpha</c>.</summary>
    public double? Alpha { get; init; }

    /// <summary>The model's <c>option seed</c>.</summary>
    public long? Seed { get; init; }

    /// <summary>The share of its magnitude that <c>~15</c> has on each side.</summary>
    public double Tolerance { get; init; } = DefaultTolerance;
}

/// <summary>Bounds are crisp and may be infinite; a fuzzy bound is a <see cref="Constraint"/>.</summary>
internal readonly record struct Variable(
    Origin Origin, double Lower, double Upper, bool IsInteger = false, double? Start = null);

internal readonly record struct Quantity(Origin Origin, FuzzyNumber Number);

/// <summary>With a <paramref name="Floor"/> it is the range <c>Floor &lt;= Left &lt;= Right</c>.</summary>
internal readonly record struct Constraint(Origin Origin, int Left, Relation Relation, int Right, int? Floor = null);

/// <summary><paramref name="Objective"/> is the index of the objective whose name is the whole left side.</summary>
internal readonly record struct Goal(
    Origin Origin, int Left, Relation Relation, int Target, double Weight = 1, int? Objective = null);

internal readonly record struct Objective(Origin Origin, int Value, bool Maximize, double Weight = 1)
{
    /// <summary>The factor that turns its value into a cost, for which lower is better, and back.</summary>
    public int CostSign => Maximize ? -1 : 1;
}
