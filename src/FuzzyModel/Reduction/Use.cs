namespace FuzzyModel.Reduction;

/// <summary>Which value of a quantity a side would like.</summary>
[Flags]
internal enum Pull : byte
{
    None = 0,
    Down = 1,
    Up = 2,

    /// <summary>Neither end is provably best.</summary>
    Both = Down | Up,
}

/// <summary>A quantity's part in one side.</summary>
/// <param name="Quantity">Its index in the model.</param>
/// <param name="Pull">Proven over the variables' ranges and all quantities' supports.</param>
/// <param name="IsTarget">It is in a goal's target, so it gives way to that goal's level.</param>
/// <param name="Jumps">The side may not be continuous in it.</param>
internal readonly record struct Use(int Quantity, Pull Pull, bool IsTarget, bool Jumps);
