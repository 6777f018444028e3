namespace FuzzyModel.Algebra;

/// <summary>A crisp problem with its numbers and the modeller's names, ready to be written out.</summary>
/// <param name="Problem">As always, it minimises.</param>
/// <param name="Data">Its inputs and bounds.</param>
/// <param name="Maximize">The modeller maximises, so the problem's objective is a negation of theirs.</param>
/// <param name="ObjectiveName">The objective's name.</param>
/// <param name="VariableName">A variable's name, which may be neither legal in a format nor unique.</param>
/// <param name="RowName">The same for a row.</param>
internal sealed record NamedProblem(
    CrispProblem Problem,
    ProblemData Data,
    bool Maximize,
    string ObjectiveName,
    Func<int, string> VariableName,
    Func<int, string> RowName);
