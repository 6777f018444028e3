using FuzzyModel.Diagnostics;

namespace FuzzyModel;

/// <summary>A stretch of a text, in UTF-16 units counted from 0.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Length">How long it is.</param>
public readonly record struct TextRange(int Start, int Length)
{
    /// <summary>Where the text after it starts.</summary>
    public int End => Start + Length;

    internal static TextRange Of(SourceSpan span) => new(span.Start, span.Length);
}
