namespace FuzzyModel.Methods.Stages;

/// <summary>What a stage asks of its solver, over and above the model's rows and the limits on costs.</summary>
internal enum Aim : byte
{
    /// <summary>Any point that holds.</summary>
    Feasible,

    /// <summary>The least cost, or with several objectives the least weighted sum of costs.</summary>
    Optimize,

    /// <summary>
    /// The widest margin common to all soft rows. It is negative exactly when the level is out of reach.
    /// </summary>
    Margin,

    /// <summary>The greatest sum of the soft rows' own margins.</summary>
    Unbend,

    /// <summary>The highest weighted mean of the memberships, with shapes straightened.</summary>
    Lift,

    /// <summary>The highest weighted mean of the true memberships.</summary>
    Mean,

    /// <summary>The highest <c>gamma*lowest + (1 - gamma)*mean</c> of the true memberships.</summary>
    Blend,
}
