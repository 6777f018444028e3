namespace FuzzyModel.Diagnostics;

/// <summary>What an expression is for, when that forbids variables or fuzzy numbers in it.</summary>
internal enum Role
{
    Bound,
    Filter,
    FuzzyArgument,
    Index,
    Level,
    Option,
    Parameter,
    Ranked,
    Set,
    Start,
    Weight,
}
