namespace FuzzyModel;

/// <summary>A constraint at a solution.</summary>
public sealed class ConstraintResult
{
    internal ConstraintResult()
    {
    }

    /// <summary>The value of the left side; for <c>lo &lt;= e &lt;= hi</c>, of the middle.</summary>
    public double Left { get; internal init; }

    /// <summary>How the sides must compare; for <c>lo &lt;= e &lt;= hi</c>, at the nearer limit.</summary>
    public Relation Relation { get; internal init; }

    /// <summary>The value of the right side; for <c>lo &lt;= e &lt;= hi</c>, of the nearer limit.</summary>
    public double Right { get; internal init; }

    /// <summary>The level to which it holds under the measure: 1 if nothing in it had to bend.</summary>
    public double Membership { get; internal init; }

    /// <summary>The objective's change per unit of the right side, where that is known.</summary>
    public double? Dual { get; internal init; }

    /// <summary>
    /// The highest level at which some values of its estimates let it hold, its tolerances giving way.
    /// </summary>
    public double Possibility { get; internal init; }

    /// <summary>
    /// How sure it is to hold, its tolerances giving way: 1 if it holds for all values of its estimates, and 0 if it
    /// fails as soon as they leave their most likely ones.
    /// </summary>
    public double Necessity { get; internal init; }
}
