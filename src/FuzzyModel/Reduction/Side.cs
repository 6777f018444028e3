using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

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
