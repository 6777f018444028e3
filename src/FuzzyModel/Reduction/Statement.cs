using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

internal enum StatementKind : byte
{
    Constraint,
    Goal,
    Objective,
}

/// <summary>A constraint, goal or objective, and where its sides are in <see cref="Outline.Sides"/>.</summary>
internal readonly record struct Statement(StatementKind Kind, int Index, Origin Origin, int FirstSide, int SideCount)
{
    public bool IsEquality { get; init; }

    /// <summary>It is an objective, or a goal on one, so the expected measure takes it at expected values.</summary>
    public bool IsValuedAsObjective { get; init; }

    public IEnumerable<int> Sides => Enumerable.Range(FirstSide, SideCount);
}
