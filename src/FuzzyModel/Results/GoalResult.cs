namespace FuzzyModel;

/// <summary>A goal at a solution.</summary>
public sealed class GoalResult
{
    internal GoalResult()
    {
    }

    /// <summary>The value of its left side.</summary>
    public double Value { get; internal init; }

    /// <summary>The membership of the least concession from its target that the solution needs.</summary>
    public double Membership { get; internal init; }
}
