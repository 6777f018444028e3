namespace FuzzyModel.Diagnostics;

/// <summary>A way of writing that other languages have and this one does not.</summary>
internal enum Habit
{
    AssignedIndex,
    AssignedVariable,
    BareFuzzy,
    Bars,
    BracedIndex,
    CheckedParameter,
    ColonRange,
    FuzzyRelation,
    IndexedSet,
    LeadingBound,
    RangeStep,
    Remainder,
    RepeatedIndex,
    SetAlgebra,
    SeveralDeclarations,
    StrictBound,
    SumPrefix,
    TrailingIf,
    TrailingLoop,
    VariableType,
}
