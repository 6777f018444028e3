using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

internal enum SymbolKind
{
    Variable,
    Parameter,
    Set,
    Expression,
    Objective,
    Constraint,
    Goal,
    Index,
}

/// <summary>A declared name, and what it stands for.</summary>
internal sealed class Symbol(string name, SymbolKind kind, SourceSpan span)
{
    public string Name => name;

    public SymbolKind Kind => kind;

    /// <summary>The name in its declaration.</summary>
    public SourceSpan Span => span;

    /// <summary>The members of a set, or the keys of anything else. Null if the declaration has a fault.</summary>
    public MemberSet? Members { get; set; }

    /// <summary>A value for each row of <see cref="Members"/>.</summary>
    public Value[] Entries { get; set; } = [];

    public bool UsesVariables { get; set; }

    /// <summary>The first slot of an index, or an objective's place among the objectives.</summary>
    public int Position { get; init; }

    /// <summary>How many keys an index stands for: more than one if it runs over tuples.</summary>
    public int Width { get; init; } = 1;
}
