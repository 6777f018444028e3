using FuzzyModel.Algebra;

namespace FuzzyModel;

/// <summary>One of a set of constraints and goals that cannot hold together.</summary>
public sealed class ConflictMember
{
    internal ConflictMember(Origin origin)
    {
        Name = origin.Name;
        Line = origin.Span.Position.Line;
        SourceLine = origin.Span.Source?.Line(Line).Trim().ToString() ?? "";
    }

    /// <summary>The constraint's or goal's name.</summary>
    public string Name { get; }

    /// <summary>The line where it is written, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The text of that line.</summary>
    public string SourceLine { get; }
}
