namespace FuzzyModel;

/// <summary>What an expression comes to, or one entry of an indexed name.</summary>
public sealed class ExpressionValue
{
    internal ExpressionValue(string name) => Name = name;

    /// <summary>The expression, or the entry as results name it.</summary>
    public string Name { get; }

    /// <summary>
    /// The value, or NaN where it is undefined. For a fuzzy one, the value with its fuzzy numbers as the plan takes
    /// them, and null if the plan does not have them all.
    /// </summary>
    public double? Number { get; internal init; }

    /// <summary>
    /// The value if it is fuzzy. Arithmetic is done on the cuts at every tenth, with straight lines between them.
    /// Where one fuzzy number is used twice, the ends of those cuts are searched for and not proven.
    /// </summary>
    public FuzzyNumber? Fuzzy { get; internal init; }

    /// <summary>
    /// A value that is no number, for people to read: a text, a truth, or a set and its first members.
    /// </summary>
    public string? Text { get; internal init; }

    /// <summary>Whether it depends on the plan's variables.</summary>
    public bool UsesVariables { get; internal init; }
}
