namespace FuzzyModel;

/// <summary>A change to a text.</summary>
/// <param name="Range">What is replaced; empty for an insertion.</param>
/// <param name="NewText">What takes its place.</param>
public readonly record struct TextEdit(TextRange Range, string NewText);
