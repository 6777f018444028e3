namespace FuzzyModel.Diagnostics;

// 40xx MPS and LP alike, 41xx MPS, 42xx LP, 43xx export.
internal static partial class Catalog
{
    private const int LongestQuotation = 40;

    public static Diagnostic FileCutShort(SourceSpan end, string lastWord) => Error(
        4001,
        end,
        $"The file ends without '{lastWord}', so part of the model may be missing.",
        $"Get a whole copy of the file. If nothing is missing, add '{lastWord}' as its last line.");

    public static Diagnostic TextAfterLastWord(SourceSpan text, string lastWord) => Error(
        4002,
        text,
        $"There is more text after '{lastWord}'.",
        $"Move it above '{lastWord}' if it is part of the model, and else remove it.");

    public static Diagnostic FormatFeatureUnsupported(SourceSpan span, string feature) => Error(
        4003,
        span,
        $"{feature} cannot be read: only linear rows over continuous and integer variables can.",
        "Restate this with binary variables and linear rows, or write the model as .fzm.");

    public static Diagnostic FormatNumberInvalid(SourceSpan text) => Error(
        4004,
        text,
        $"A finite number is needed here, not {Quotation(text)}.",
        "Write it like 12, -0.5 or 1.5e-3, with a decimal point and no thousands separator.");

    public static Diagnostic RowNameRepeated(SourceSpan name, SourceSpan first) => Error(
        4005,
        name,
        $"There is already a row named {Quotation(name)}, on line {first.Position.Line}.",
        "Give each row a name of its own.");

    public static Diagnostic FileBoundsCross(SourceSpan name, double lower, double upper) => Warning(
        4006,
        name,
        $"No value of {Quotation(name)} lies within its bounds, {NumberText.Rounded(lower)} and "
            + $"{NumberText.Rounded(upper)}.",
        "Correct the bounds. A lower bound that the file does not give is 0.");

    public static Diagnostic MpsSectionUnexpected(SourceSpan text) => Error(
        4101,
        text,
        $"{Quotation(text)} is not a section that can stand here.",
        "The sections are NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA. Other lines start with a "
            + "space, and comments with '*'.");

    public static Diagnostic MpsLineMalformed(SourceSpan line, string layout) => Error(
        4102,
        line,
        $"This line should hold {layout}.",
        "Separate the fields with spaces. If names hold spaces, every line must keep to the columns of fixed MPS.");

    public static Diagnostic MpsWordUnknown(SourceSpan word, string what, string choices) =>
        Error(4103, word, $"{Quotation(word)} is not {what}.", $"Use {choices}.");

    public static Diagnostic MpsNameUnknown(SourceSpan name, string what, string section) => Error(
        4104,
        name,
        $"There is no {what} named {Quotation(name)}.",
        $"Check the spelling and the case, or add it under {section}.");

    public static Diagnostic MpsValueRepeated(SourceSpan name, string what) =>
        Error(4105, name, $"{Quotation(name)} already has {what}.", "Keep only one of the two.");

    public static Diagnostic MpsColumnScattered(SourceSpan name, SourceSpan first) => Error(
        4106,
        name,
        $"The column {Quotation(name)} began on line {first.Position.Line}, and other lines came between.",
        "Keep the lines of a column together, or rename one if these are two columns.");

    public static Diagnostic MpsFreeRowIgnored(SourceSpan name, string objective) => Warning(
        4110,
        name,
        $"The objective is '{objective}', so {Quotation(name)} and any other N rows have no effect.",
        "To optimise another row, make it the first N row or name it under OBJNAME.");

    public static Diagnostic MpsSetIgnored(SourceSpan name, string section) => Warning(
        4111,
        name,
        $"Only the first set of {section} is used, so {Quotation(name)} and any later sets have no effect.",
        "If these lines belong to the model, give them the name of the first set.");

    public static Diagnostic MpsIntegerTakenAsBinary(SourceSpan name) => Warning(
        4112,
        name,
        $"The integer column {Quotation(name)} has no bounds, so it is read as 0 or 1, and so is any other like it.",
        "Give it a BV bound to confirm this, or a PL or UP bound to allow larger values.");

    public static Diagnostic MpsLowerBoundDropped(SourceSpan name) => Warning(
        4113,
        name,
        $"{Quotation(name)} has a negative upper bound and no lower one, so it is read as unbounded below, and so is "
            + "any other like it.",
        "Give it an MI bound to confirm this, or an LO bound.");

    public static Diagnostic LpTextUnexpected(SourceSpan found, string expected, string remedy) =>
        Error(4201, found, $"Expected {expected}, but found {Quotation(found)}.", remedy);

    public static Diagnostic LpConstantInComment(SourceSpan comment) => Warning(
        4210,
        comment,
        "The objective's constant stands only in a comment, so it is left out of the objective's value.",
        "To count it, add it to the objective as a term.");

    public static Diagnostic LpVariableUnused(SourceSpan name) => Warning(
        4211,
        name,
        $"{Quotation(name)} stands in no row, bound or objective, so it is read as a new variable, and so is any "
            + "other like it.",
        "Check the spelling and the case.");

    public static Diagnostic ExportNotLinear(string where, string expression) => Error(
        4301,
        default,
        $"LP and MPS files hold only linear models, but {where} has the nonlinear part {expression}.",
        "Export the model as .fzm instead.");

    public static Diagnostic ExportNumberUndefined(string where) => Error(
        4302,
        default,
        $"A number in {where} is undefined or too large at this level.",
        "Look there for a division by zero, or a function of a value outside its domain.");

    public static Diagnostic ExportTooDense(string where) => Error(
        4303,
        default,
        $"With each let written out in full, the rows up to {where} hold too many coefficients.",
        "Make a variable of each long let that many rows use, or export the model as .fzm.");

    public static Diagnostic ExportHostFunction(string name) => Error(
        4304,
        default,
        $"The function '{name}' belongs to the host application, so it cannot be written to a file.",
        "Write it out with built-in functions to export the model.");

    private static string Quotation(SourceSpan span) => span.Length <= LongestQuotation
        ? $"'{span.Text}'"
        : $"'{(span with { Length = LongestQuotation }).Text}...'";
}
