namespace FuzzyModel.Cli.Output;

/// <summary>What a piece of text means to its reader. A screen or a page chooses the colour.</summary>
internal enum Tone
{
    Plain,
    Strong,
    Quiet,
    Good,
    Caution,
    Bad,
    Accent,
}
