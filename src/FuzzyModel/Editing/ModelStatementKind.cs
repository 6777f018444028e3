namespace FuzzyModel;

/// <summary>What a statement does.</summary>
public enum ModelStatementKind
{
    /// <summary>It has a syntax error.</summary>
    Invalid,

    /// <summary><c>var</c></summary>
    Variable,

    /// <summary><c>param</c></summary>
    Parameter,

    /// <summary><c>set</c></summary>
    Set,

    /// <summary><c>let</c></summary>
    Expression,

    /// <summary><c>maximize</c> or <c>minimize</c></summary>
    Objective,

    /// <summary><c>subject to</c></summary>
    Constraint,

    /// <summary><c>goal</c></summary>
    Goal,

    /// <summary><c>data</c></summary>
    Data,

    /// <summary><c>option</c></summary>
    Option,
}
