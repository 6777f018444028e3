using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

internal enum StatementKind : byte
{
    Constraint,
    Goal,
    Objective,
}

/// <summary>
/// One direction in which a statement pushes. An inequality has one side, and an equality or a range has two. An
/// objective is a side with no right-hand node: maximising it is being at least as much as can be.
/// </summary>
internal readonly record struct Side(int Statement, int Left, bool AtMost, int? Right)
{
    public Relation Relation => AtMost ? Relation.AtMost : Relation.AtLeast;

    public int[] Roots => Right is { } right ? [Left, right] : [Left];

    /// <summary>How far the side is from holding. Lower is always better, and undefined is the worst.</summary>
    public double Excess(double left, double right) =>
        !double.IsFinite(left) || !double.IsFinite(right) ? double.PositiveInfinity
        : AtMost ? left - right
        : right - left;
}

/// <summary>A constraint, goal or objective, and where its sides are in <see cref="Outline.Sides"/>.</summary>
internal readonly record struct Statement(StatementKind Kind, int Index, Origin Origin, int FirstSide, int SideCount)
{
    public bool IsEquality { get; init; }

    /// <summary>It is an objective, or a goal on one, so the expected measure takes it at expected values.</summary>
    public bool IsValuedAsObjective { get; init; }

    public IEnumerable<int> Sides => Enumerable.Range(FirstSide, SideCount);
}
