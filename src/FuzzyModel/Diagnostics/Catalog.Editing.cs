namespace FuzzyModel.Diagnostics;

// 80xx: evaluating an expression. 81xx: renaming and formatting.
internal static partial class Catalog
{
    public static Diagnostic VariableNotSolved(SourceSpan expression, string variable) =>
        Error(8001, expression, $"The variable {Quote(variable)} has no value yet.", "Solve the model first.");

    public static Diagnostic UsesWhatHasNoValue(SourceSpan expression) => Error(
        8002,
        expression,
        "This uses something that waits for its data, or has an error.",
        "Supply the data or mend the error first.");

    public static Diagnostic UndefinedOverCuts(SourceSpan expression) => Error(
        8003,
        expression,
        "This may be undefined or infinite for some values of its fuzzy numbers.",
        "Keep divisors away from 0, and the arguments of roots and logarithms above it.");

    public static Diagnostic NothingToRename() =>
        Error(8101, default(SourceSpan), "There is no declared name here.", "Put the caret on a name of the model.");

    public static Diagnostic UnfitName(SourceSpan place, string name) =>
        Error(8102, place, $"{Quote(name)} cannot be a name.", "Start with a letter, and use letters, digits and '_'.");

    public static Diagnostic ReservedName(SourceSpan place, string name) =>
        Error(8103, place, $"{Quote(name)} is a word of the language.", "Choose another name.");

    public static Diagnostic NameTaken(SourceSpan place, string name) =>
        Error(8104, place, $"{Quote(name)} already stands for something else.", "Choose another name.");

    public static Diagnostic RenameInBrokenStatement(SourceSpan name) => Error(
        8105,
        name,
        $"{Quote(name)} is in a statement with a syntax error, on line {name.Position.Line}.",
        "Mend that first.");

    public static Diagnostic RenameBreaksModel(SourceSpan place, string name, Diagnostic fault) => Error(
        8106,
        place,
        $"The name {Quote(name)} would break the model: {fault.Cause}",
        "Choose another name. One that a data file supplies must change there too, so rename it by hand.");

    public static Diagnostic CannotFormat(SourceSpan place) => Error(
        8107,
        place,
        "The text is left as it is, because it would not read the same once formatted.",
        "Look for a name that is also a keyword at the start of a line, and move it to the line above.");
}
