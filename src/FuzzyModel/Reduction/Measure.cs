namespace FuzzyModel;

/// <summary>How estimates are read. Tolerances and goal targets give way under every measure.</summary>
public enum Measure
{
    /// <summary>A constraint holds for some values in the level's cuts. This is optimistic.</summary>
    Possibility,

    /// <summary>A constraint holds for all values in the cuts at one minus the level. This is cautious.</summary>
    Necessity,

    /// <summary>Possibility up to level 0.5, and necessity above it.</summary>
    Credibility,

    /// <summary>Each estimate lies in its expected interval, nearer the unfavourable end as the level rises.</summary>
    Expected,
}
