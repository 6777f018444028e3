namespace FuzzyModel;

/// <summary>How the left side of a constraint must compare with its right side.</summary>
public enum Relation
{
    /// <summary><c>&lt;=</c></summary>
    AtMost,

    /// <summary><c>&gt;=</c></summary>
    AtLeast,

    /// <summary><c>=</c></summary>
    Equal,
}
