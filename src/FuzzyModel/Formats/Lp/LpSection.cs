namespace FuzzyModel.Formats.Lp;

internal enum LpSection
{
    Minimize,
    Maximize,
    Rows,
    Bounds,
    Integers,
    Binaries,
    Semicontinuous,
    OrderedSets,
    UserCuts,
    GeneralConstraints,
    End,
}
