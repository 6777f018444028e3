namespace FuzzyModel;

/// <summary>A word that may be typed at some place.</summary>
/// <param name="Text">The word.</param>
/// <param name="Class">A name, a keyword or a function.</param>
/// <param name="Detail">One line about it, such as its declaration.</param>
public sealed record Completion(string Text, TokenClass Class, string Detail);
