namespace FuzzyModel.Diagnostics;

// 31xx: the layout of data. 32xx: its keys and values. 33xx: values from --set and from the host.
internal static partial class Catalog
{
    /// <summary>A message about a model's text, for the same fault in data.</summary>
    public static Diagnostic At(DataPlace place, Diagnostic diagnostic)
    {
        string lead = place switch
        {
            { File: "" } => "In the host's data: ",
            { Sheet: null } => "",
            { Column: 0 } => $"Sheet {Quote(place.Sheet)}: ",
            _ => $"Sheet {Quote(place.Sheet)}, cell {place.CellName}: ",
        };
        return new Diagnostic(diagnostic.Code, diagnostic.Severity, lead + diagnostic.Cause, diagnostic.Remedy)
        {
            File = place.File,
            Line = place.Line,
            Column = place.Column,
        };
    }

    public static Diagnostic SuppliesNothing(DataPlace place, IReadOnlyList<string> wanted) => ErrorAt(
        3101,
        place,
        "This file supplies no set or parameter.",
        wanted.Count == 0
            ? "Data fills those that have no value, as in 'param price[Items];', and this model has none."
            : $"Head a column with a name from the model ({Excerpt(string.Join(", ", wanted))}) "
                + "and put values under it, or name a matrix's file or sheet after its parameter.");

    public static Diagnostic SheetUnused(DataPlace place) => WarningAt(
        3102, place, "It supplies no set or parameter.", "If it should, head a column with a parameter's name.");

    public static Diagnostic NameUnused(DataPlace place, string name, string? meant) => WarningAt(
        3103,
        place,
        $"{Quote(name)} is not read, because the model has no set or parameter of that name.",
        DidYouMean(meant) ?? "Declare it in the model, or remove it here.");

    public static Diagnostic ValueIsInModel(DataPlace place, string name) => WarningAt(
        3104,
        place,
        $"{Quote(name)} is not read, because the model gives it a value.",
        "To use this one, remove the '= ...' from its declaration.");

    public static Diagnostic TooFewKeyColumns(DataPlace place, string name, int indexes) => ErrorAt(
        3105,
        place,
        $"{Quote(name)} has {CountOf(indexes, "index", "indexes")}, but the table has fewer columns of keys.",
        "Put one column of keys for each index before the values.");

    public static Diagnostic IncompleteTriangle(DataPlace place, string name, string absent) => ErrorAt(
        3106,
        place,
        $"There is no column {Quote(absent)} to go with this one.",
        $"A fuzzy value takes three columns: {name}_low, {name} and {name}_high.");

    public static Diagnostic RepeatedColumn(DataPlace place, string header) =>
        ErrorAt(3107, place, $"The column {Quote(header)} is here twice.", "Remove or rename one of them.");

    public static Diagnostic RowTooLong(DataPlace place) => ErrorAt(
        3108,
        place,
        "This row has more cells than the header.",
        "Put quotes around a number or a name that has a comma in it, or give the column a header.");

    public static Diagnostic NoteSkipped(DataPlace place, string text) => WarningAt(
        3109, place, $"{Quote(text)} is taken as a note and not read.", "If it is data, complete its row.");

    public static Diagnostic TotalAsMember(DataPlace place, string key, string set) => ErrorAt(
        3110,
        place,
        $"{Quote(key)} looks like a total, not like a member of {Quote(set)}.",
        "Remove the totals. If it is a member, list the set's members in the model or in a file of their own.");

    public static Diagnostic HeaderAssumed(DataPlace place, string text, string set) => WarningAt(
        3111,
        place,
        $"{Quote(text)} is taken as a header, not as a member of {Quote(set)}.",
        $"Start the list with the header {Quote(set)}.");

    public static Diagnostic NotAList(DataPlace place, string set) => ErrorAt(
        3112,
        place,
        $"The set {Quote(set)} needs a list of members.",
        "Write [\"a\", \"b\"], or [[\"a\", \"b\"], ...] for pairs.");

    public static Diagnostic SetSuppliedTwice(DataPlace place, string set, DataPlace first) =>
        ErrorAt(3113, place, $"The members of {Quote(set)} are already listed in {first}.", "Remove one of the lists.");

    public static Diagnostic NotInData(SourceSpan name, string[] files) => Error(
        3114,
        name,
        $"The parameter {Quote(name)} has no value, here or in {Excerpt(string.Join(", ", files))}.",
        "Head a column with its name, or give it a value with '='.");

    public static Diagnostic EmptyCell(DataPlace place, string entry) => ErrorAt(
        3201,
        place,
        $"The cell for {Excerpt(entry)} is empty.",
        "Fill it in, or end the parameter's declaration with a default such as 'default 0'.");

    public static Diagnostic EmptyKey(DataPlace place) => ErrorAt(
        3202, place, "A key is missing here.", "Give every value its keys, also where they repeat those above.");

    public static Diagnostic NotANumber(DataPlace place, string text) => ErrorAt(
        3203,
        place,
        $"{Quote(text)} is not a number.",
        "Write a number such as 12.5, or a fuzzy one such as ~(10, 12, 15).");

    public static Diagnostic AmbiguousNumber(DataPlace place, string text, double point, double comma) => ErrorAt(
        3204,
        place,
        $"{Quote(text)} is ambiguous: {NumberText.Exact(point)} with a decimal point, or "
            + $"{NumberText.Exact(comma)} with a decimal comma. The other numbers do not settle it.",
        "Leave out thousands separators, or write decimals with a fourth digit.");

    public static Diagnostic AmbiguousCommas(DataPlace place, string text) => ErrorAt(
        3205,
        place,
        $"In {Quote(text)} it is unclear which commas are inside a number.",
        "Write ~(1.5, 2, 2.5), or with decimal commas ~(1,5; 2; 2,5).");

    public static Diagnostic MixedUnits(DataPlace place, string text, string earlier) => ErrorAt(
        3206, place, $"{Quote(text)} is not in the same unit as {Quote(earlier)} above it.", "Use one unit for all.");

    public static Diagnostic TriangleOutOfOrder(DataPlace place, double low, double likely, double high) => ErrorAt(
        3207,
        place,
        $"The low, likely and high values are {NumberText.Rounded(low)}, {NumberText.Rounded(likely)} and "
            + $"{NumberText.Rounded(high)}, which is not rising order.",
        "Give the ends themselves, not their distance from the likely value.");

    public static Diagnostic HalfATriangle(DataPlace place, string entry) => ErrorAt(
        3208,
        place,
        $"This cell is empty, but {Excerpt(entry)} has a low or a high value.",
        "Give all three, or for a crisp number the likely value alone.");

    public static Diagnostic UnknownMember(DataPlace place, string entry, string? meantKeys) => ErrorAt(
        3209,
        place,
        $"The model has no {Excerpt(entry)}.",
        meantKeys is null ? "Add the member to its set, or remove it here." : $"Did you mean [{Excerpt(meantKeys)}]?");

    public static Diagnostic GivenTwice(DataPlace place, string what, DataPlace first, string? mayBeTuples) => ErrorAt(
        3210,
        place,
        $"{Excerpt(what)} is already given in {first}.",
        mayBeTuples is null
            ? "Remove one of them."
            : $"Remove one, or if {Quote(mayBeTuples)} holds pairs, write '(i, j) in {mayBeTuples}' in the model.");

    public static Diagnostic EntryAbsent(DataPlace place, string entry, int others) => ErrorAt(
        3211,
        place,
        $"There is no value for {Excerpt(entry)}{(others > 0 ? $", nor for {Grouped(others)} more" : "")}.",
        "Add what is missing, or end the parameter's declaration with a default such as 'default 0'.");

    public static Diagnostic MemberWithoutEntry(
        DataPlace place, string key, string set, string name, DataPlace table, string? meant) => ErrorAt(
        3212,
        place,
        $"This makes {Quote(key)} a member of {Quote(set)}, but {table} has no {Quote(name)} for it.",
        meant is null
            ? "Add it there, or remove it here."
            : $"There it may be spelt {Quote(meant)}: use one spelling.");

    public static Diagnostic WrongKeyCount(DataPlace place, string name, int wanted, int given) => ErrorAt(
        3213,
        place,
        $"{Quote(name)} takes {CountOf(wanted, "key", "keys")}, but has {given} here.",
        given > wanted
            ? "Give one key for each index, and write a fuzzy number like \"~(10, 12, 15)\"."
            : "Give one key for each index.");

    public static Diagnostic NothingToSet(DataPlace place, string name, string kind, string? meant) => ErrorAt(
        3301,
        place,
        $"The model has no {kind} {Quote(name)}.",
        DidYouMean(meant) ?? $"Only a {kind} that the model declares can be given a value.");

    public static Diagnostic AssignmentNeedsKeys(DataPlace place, string name) => ErrorAt(
        3302,
        place,
        $"{Quote(name)} is indexed.",
        $"Set one entry, as in {Excerpt(name)}[key]=5, or all of them, as in {Excerpt(name)}={{a: 5, b: 6}}.");

    public static Diagnostic FormulaIsFuzzy(SourceSpan span) => Error(
        3303,
        span,
        "A formula gives one number, but this is fuzzy.",
        "Make it crisp with centroid, expected, lower or upper.");

    private static Diagnostic ErrorAt(int code, DataPlace place, string cause, string remedy) =>
        At(place, Error(code, default, cause, remedy));

    private static Diagnostic WarningAt(int code, DataPlace place, string cause, string remedy) =>
        At(place, Warning(code, default, cause, remedy));
}
