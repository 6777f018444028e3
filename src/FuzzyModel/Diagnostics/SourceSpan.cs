namespace FuzzyModel.Diagnostics;

/// <summary>A stretch of a source. The default value is no place at all.</summary>
internal readonly record struct SourceSpan(SourceText? Source, int Start, int Length)
{
    public int End => Start + Length;

    public string Text => Source?.Text.Substring(Start, Length) ?? "";

    /// <summary>Where the span starts, counted from 1; zeros if it has no source.</summary>
    public (int Line, int Column) Position => Source?.PositionOf(Start) ?? default;

    public SourceSpan Through(SourceSpan last) => this with { Length = last.End - Start };
}
