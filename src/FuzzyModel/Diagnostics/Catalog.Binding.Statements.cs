namespace FuzzyModel.Diagnostics;

// 24xx: variables, objectives, constraints, goals and options.
internal static partial class Catalog
{
    public static Diagnostic CrossedBounds(SourceSpan name, double lower, double upper) => Error(
        2401,
        name,
        $"The lower bound of {Quote(name)}, {Shown(lower)}, is above its upper bound, {Shown(upper)}.",
        "Change one of them, or swap them.");

    public static Diagnostic NoWholeNumber(SourceSpan name, double lower, double upper) => Error(
        2402,
        name,
        $"{Quote(name)} is integer, but no whole number lies from {Shown(lower)} to {Shown(upper)}.",
        "Widen its bounds.");

    public static Diagnostic NotBounds(SourceSpan span) => Error(
        2403,
        span,
        "A variable's range is two bounds in square brackets.",
        "Write 'in [low, high]'. For whole numbers add 'integer', and for 0 or 1 write 'binary'.");

    public static Diagnostic RepeatedAttribute(SourceSpan span) => Error(
        2404, span, "The variable has this property already.", "Keep one. A further limit can be a constraint.");

    public static Diagnostic NoRelation(SourceSpan span) =>
        Error(2405, span, "This compares nothing.", "Write 'a <= b', 'a >= b' or 'a = b'.");

    public static Diagnostic LogicInRow(SourceSpan span) => Error(
        2406,
        span,
        "A constraint or goal is one comparison, without 'and' or 'or'.",
        "For 'and', write two statements. For 'or', let a binary variable choose.");

    public static Diagnostic StrictRelation(SourceSpan span) => Error(
        2407,
        span,
        $"A strict {Quote(span)} cannot be used here, because the best value would lie on the limit it rules out.",
        $"Write '{span.Text}=', with a small margin if you need one.",
        $"{span.Text}=");

    public static Diagnostic UnequalRelation(SourceSpan span) => Error(
        2408, span, $"{Quote(span)} can be used only in a condition.", "Ask for a gap, as in abs(a - b) >= 1.");

    public static Diagnostic BadChain(SourceSpan span, bool inGoal) => Error(
        2409,
        span,
        inGoal ? "A goal has one comparison." : "Comparisons chain only as 'lo <= e <= hi' or 'hi >= e >= lo'.",
        inGoal ? "Write two goals, or aim at a range as in 'e = ~(1, 2, 3, 4)'." : "Write separate constraints.");

    public static Diagnostic CrispTarget(SourceSpan span) => Error(
        2410,
        span,
        $"The target of a goal, its right side, must be fuzzy, but {Quote(span)} is crisp.",
        "Say how far it may be missed, as in ~(1750 -> 1600), or make it a constraint with 'subject to'.");

    public static Diagnostic BadWeight(SourceSpan span, double weight) => Error(
        2411,
        span,
        $"A weight must be above 0, but this one is {Shown(weight)}.",
        "Raise it, or remove the statement.");

    public static Diagnostic WeightedConstraint(SourceSpan span) =>
        Error(2412, span, "A constraint must hold, so it has no weight.", "Remove the weight, or make it a goal.");

    public static Diagnostic IndexedObjective(SourceSpan span) => Error(
        2413, span, "An objective has no index.", "Add the terms up with sum(...), or write an indexed goal.");

    public static Diagnostic RelationInObjective(SourceSpan span) => Error(
        2414,
        span,
        "An objective is a value, not a comparison.",
        "To name it, write 'maximize name: value;'. To give it a target, add a goal.",
        Optional(span.Text == "=" ? ":" : null));

    public static Diagnostic UnknownOption(SourceSpan name, string? meant) => Error(
        2415,
        name,
        $"There is no option {Quote(name)}.",
        DidYouMean(meant) ?? "The options are alpha, tolerance and seed. Other settings are flags of the command.",
        Optional(meant));

    public static Diagnostic RepeatedOption(SourceSpan name, SourceSpan first) => Error(
        2416, name, $"The option {Quote(name)} is already set, on line {first.Position.Line}.", "Remove one of them.");

    public static Diagnostic BadTolerance(SourceSpan span, double value) => Error(
        2417,
        span,
        value < 0
            ? "A tolerance cannot be negative."
            : $"A tolerance of {Shown(value)} would be {Shown(value * 100)}% of each number.",
        value < 0 ? "Write it without its sign." : $"Write a percentage with its sign, as in {Shown(value)}%.",
        Optional(value < 0 ? null : $"{Shown(value)}%"));

    public static Diagnostic BadSeed(SourceSpan span) =>
        Error(2418, span, "A seed is a whole number of at most 15 digits.", "Write one such as 7.");

    public static Diagnostic NameInTolerance(SourceSpan name) => Error(
        2419,
        name,
        $"The tolerance holds for the whole model, so it cannot depend on {Quote(name)}.",
        "Write it as a number, such as 15%.");
}
