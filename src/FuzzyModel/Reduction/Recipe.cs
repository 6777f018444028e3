namespace FuzzyModel.Reduction;

/// <summary>The choices that shape a draft, as opposed to the numbers that a <see cref="Setting"/> gives it.</summary>
/// <param name="Attitude">How estimates are read.</param>
/// <param name="Reduce">False keeps every quantity as a dimension.</param>
/// <param name="Targets">How goals' targets follow their levels.</param>
/// <param name="CutsAsRows">Kept quantities are held by rows, which can be given a margin, and not by bounds.</param>
internal readonly record struct Recipe(
    Attitude Attitude, bool Reduce, TargetForm Targets = TargetForm.AtLevel, bool CutsAsRows = false);

internal enum TargetForm : byte
{
    /// <summary>Each target gives way to the level that the setting has for its goal.</summary>
    AtLevel,

    /// <summary>
    /// Each goal has a membership variable, from its level up to 1, and its target moves in a straight line between
    /// those two. That ranks plans as the true shape does, and keeps a linear model linear.
    /// </summary>
    Straight,

    /// <summary>Each goal has a membership variable, and its target follows the true shape.</summary>
    Exact,
}
