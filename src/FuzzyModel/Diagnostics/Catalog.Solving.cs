namespace FuzzyModel.Diagnostics;

internal static partial class Catalog
{
    public static Diagnostic LevelOutOfRange(double level) => Error(
        5001,
        default,
        $"The level (--alpha) must lie from 0 to 1, but it is {NumberText.Rounded(level)}.",
        level is > 1 and <= 100
            ? $"For {NumberText.Rounded(level)}%, write {NumberText.Rounded(level / 100)}."
            : "At 1 nothing bends, and at 0 everything may bend all the way.");

    public static Diagnostic OptionOutOfRange(string flag, string value, string allowed) =>
        Error(5002, default, $"{flag} cannot be {value}.", $"Give {allowed}.");

    public static Diagnostic OptionsConflict(string flag, string other) =>
        Error(5003, default, $"{flag} cannot be combined with {other}.", "Leave one of them out.");

    public static Diagnostic OptionWithoutEffect(string flag, string reason) =>
        Warning(5004, default, $"{flag} has no effect, because {reason}.", "Leave it out.");

    public static Diagnostic NoSuchVariable(string name) => Error(
        5005,
        default,
        $"A value is given for '{name}', but the model has no such variable.",
        "Use the names that a solution shows, such as ship[seattle,chicago].");

    public static Diagnostic VariableWithoutValue(SourceSpan span, string name) =>
        Error(5006, span, $"The point has no finite value for '{name}'.", "Give every variable a value.");

    public static Diagnostic OutOfBounds(SourceSpan span, string name) => Warning(
        5007,
        span,
        $"The value of '{name}' breaks its bounds or is not whole as declared.",
        "Change the value or the declaration.");

    public static Diagnostic WrongWayTolerance(SourceSpan span, string name, double wanted, double limit) => Warning(
        5008,
        span,
        $"The tolerance {name} points the wrong way: giving way to {NumberText.Rounded(limit)} would only make "
            + "things harder, so it is never used.",
        "Write the value you want first and the most you would concede second: "
            + $"~({NumberText.Rounded(limit)} -> {NumberText.Rounded(wanted)}).");

    public static Diagnostic NotLinear(SourceSpan span, string reason) => Error(
        5009, span, $"--solver linear needs a linear problem, but {reason}.", "Use --solver auto or --solver anneal.");

    public static Diagnostic LinearSolverRequired(string reason) => Error(
        5010,
        default,
        $"--solver linear cannot be used: {reason}.",
        "Install FuzzyModel.Linear for this platform, or use --solver anneal.");

    public static Diagnostic LinearSolverMissing(string reason) => Warning(
        5011,
        default,
        $"The model is linear, but it was annealed because the exact solver could not be loaded: {reason}.",
        "For a proven optimum, install FuzzyModel.Linear for this platform.");

    public static Diagnostic NoFavourableSide(SourceSpan span, string quantity, string statement) => Error(
        5012,
        span,
        $"--measure expected cannot read {quantity} in '{statement}': neither its higher nor its lower values are "
            + "always the favourable ones.",
        "Bound the variables beside it to one sign, replace it with expected(...), or use another measure.");

    public static Diagnostic UncertainEquality(SourceSpan span, string name) => Note(
        5013,
        span,
        $"Under this measure the equality '{name}' must hold for every value of its estimates at once.",
        "Make it an inequality, or use --measure expected.");

    public static Diagnostic NoLimit(SourceSpan span, string? objective) => Note(
        5014,
        span,
        objective is null
            ? "An objective keeps improving without limit."
            : $"'{objective}' keeps improving without limit.",
        "Look for a variable without a bound, or a missing constraint.");

    public static Diagnostic NoBestAtLevelZero(SourceSpan span, string objective) => Note(
        5015,
        span,
        $"A compromise measures '{objective}' against its optimum at level 0, and it has none there.",
        "Give a level with --alpha, or a goal for the objective.");

    public static Diagnostic FailedCheck(SourceSpan span, string name) => Warning(
        5016,
        span,
        $"The solver's point was rejected, because '{name}' does not hold there when the model is evaluated as written.",
        "Its terms may differ too much in size: rescale them, or move large terms to opposite sides.");

    public static Diagnostic NoDefinedPoint() => Note(
        5017,
        default,
        "No conflict among the constraints was found, so an objective may be undefined wherever they hold.",
        "Check its logarithms, roots and divisions, or give the variables start values.");

    public static Diagnostic NothingToSolve() => Error(
        5018,
        default,
        "The model has nothing to solve.",
        "Declare a variable, and an objective, a goal or a constraint.");

    public static Diagnostic ExportNeedsLevel() => Error(
        5020, default, "A fuzzy model has a crisp equivalent only at a level.", "Give one, as in --alpha 0.6.");

    public static Diagnostic NoClosedForm(SourceSpan span, string quantity) => Error(
        5021,
        span,
        $"There is no crisp equivalent to write, because the worst case of {quantity} has to be searched for.",
        "Solve the model directly, or export it under another --measure.");

    public static Diagnostic NoPayoffTable() => Error(
        5022,
        default,
        "The crisp equivalent needs each objective's own optimum, and one of them has none at this level.",
        "Solve the model to see why.");

    public static Diagnostic TryFuzzify() => Note(
        5030,
        default,
        "The model is crisp, so nothing in it can give way.",
        "To let its limits bend, solve it with --fuzzify limits.");

    public static Diagnostic AlreadyFuzzy(SourceSpan span) => Error(
        5031,
        span,
        "--fuzzify needs a crisp model, but this one has fuzzy numbers.",
        "Leave the flag out, and write ~ before each number that may bend.");

    public static Diagnostic CannotFuzzify(SourceSpan span, string name) => Error(
        5032,
        span,
        $"--fuzzify needs a linear model, but '{name}' is not linear.",
        "Leave the flag out, and write ~ before each number that may bend.");
}
