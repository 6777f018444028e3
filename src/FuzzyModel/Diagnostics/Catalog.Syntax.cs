namespace FuzzyModel.Diagnostics;

internal static partial class Catalog
{
    public static Diagnostic Unexpected(SourceSpan span, string wanted, SourceSpan? previous, bool atEnd) => Error(
        1001,
        span,
        $"Expected {wanted}{(previous is { } before ? $" after {Quote(before)}" : "")}, but "
            + (atEnd ? "the statement ends here." : $"found {Quote(span)}."),
        atEnd ? $"Add {wanted}." : $"Write {wanted} here.");

    public static Diagnostic MissingSemicolon(SourceSpan place) =>
        Error(1002, place, "The statement has no ';' at its end.", "Add ';' here.", ";");

    public static Diagnostic MissingOperator(SourceSpan left, SourceSpan right) => Error(
        1003,
        left.Through(right),
        $"An operator is missing between {Quote(left)} and {Quote(right)}.",
        $"To multiply, write {Excerpt(left.Text)}*{Excerpt(right.Text)}.",
        $"{left.Text}*{right.Text}");

    public static Diagnostic MissingComma(SourceSpan place) =>
        Error(1004, place, "Two items have nothing between them.", "Add ',' here.", ",");

    public static Diagnostic MissingColon(SourceSpan name, SourceSpan next) => Error(
        1005,
        name,
        $"Something is missing after {Quote(name)}.",
        $"If it names the statement, write '{Excerpt(name.Text)}:'. "
            + $"To multiply, write {Excerpt(name.Text)}*{Excerpt(next.Text)}.",
        $"{name.Text}:",
        $"{name.Text} *");

    public static Diagnostic MissingElse(SourceSpan span) => Error(
        1006,
        span,
        "This 'if' needs its 'else' here.",
        "Write 'if c then a else b', with a number in each branch: 'else 0' adds nothing.");

    public static Diagnostic UnclosedBracket(SourceSpan open, string closer) =>
        Error(1007, open, $"This {Quote(open)} is never closed.", $"Add the '{closer}' that belongs to it.");

    public static Diagnostic UnopenedBracket(SourceSpan close) =>
        Error(1008, close, $"This {Quote(close)} closes nothing.", "Remove it, or add the bracket that opens it.", "");

    public static Diagnostic UnclosedComment(SourceSpan open) =>
        Error(1009, open, "This comment is never closed.", "End it with '*/'.");

    public static Diagnostic UnclosedString(SourceSpan span) =>
        Error(1010, span, "This text has no closing quote.", "Close it on the same line.");

    public static Diagnostic UnknownSymbol(SourceSpan span, string? meant) => Error(
        1011,
        span,
        span.Text is [> '~' or < ' ']
            ? $"The character {Quote(span)} (U+{(int)span.Text[0]:X4}) is not part of the language."
            : $"{Quote(span)} is not part of the language.",
        meant is null ? "Remove it, or put it in quotes or in a comment." : $"Write '{meant}'.",
        Optional(meant));

    public static Diagnostic UnknownStatement(SourceSpan word, string? meant) => Error(
        1012,
        word,
        $"No statement starts with {Quote(word)}.",
        DidYouMean(meant) ?? "Start with var, param, set, let, maximize, minimize, subject to, goal, data or option.",
        Optional(meant));

    public static Diagnostic MissingKeyword(SourceSpan first, bool mayDefine) => Error(
        1013,
        first,
        "This statement has no keyword.",
        "Start each constraint with 'subject to'" + (mayDefine ? ", and a definition with 'param' or 'let'." : "."),
        $"subject to {first.Text}");

    public static Diagnostic ReservedWord(SourceSpan word) => Error(
        1014, word, $"{Quote(word)} is a reserved word.", "Choose another name. As a key, put it in quotes.");

    public static Diagnostic CommaInNumber(SourceSpan span, string[] readings) => Error(
        1015,
        span,
        "A number has no comma in it: decimals follow a point, and thousands are not grouped.",
        $"Write {string.Join(" or ", readings.Select(Excerpt))}.",
        readings);

    public static Diagnostic MalformedNumber(SourceSpan span, string? meant) => Error(
        1016,
        span,
        $"{Quote(span)} is not a number.",
        meant is null ? "Write it like 1250, 0.5 or 1.2e6." : $"Write {Excerpt(meant)}.",
        Optional(meant));

    public static Diagnostic MisplacedPercent(SourceSpan span, string number) => Error(
        1017,
        span,
        "A percentage can stand only after '+/-' and in an option.",
        $"Write ({Excerpt(number)}/100).",
        $"({number}/100)");

    public static Diagnostic NotWrittenSo(SourceSpan span, Habit habit) =>
        Error(1018, span, $"{Quote(span)} cannot stand here.", RemedyFor(habit));

    private static string RemedyFor(Habit habit) => habit switch
    {
        Habit.AssignedIndex => "An index takes its values with 'in', as in 'i in 1..n'.",
        Habit.AssignedVariable => "Use 'start 3' for a first guess, 'param' for a constant or 'let' for an expression.",
        Habit.BareFuzzy => "A fuzzy number has '~' and parentheses, as in ~(780 -> 850) or ~(15 +/- 3).",
        Habit.Bars => "Write abs(x) for a magnitude, card(S) for a set's size and 'where' before a filter.",
        Habit.BracedIndex => "Indexes go in square brackets, as in x[i in Items].",
        Habit.CheckedParameter => "A parameter has no bounds: write 'param p;' or 'param p = 3;'.",
        Habit.ColonRange => "Write a range as 1..n, and a filter after 'where'.",
        Habit.FuzzyRelation => "Make the number fuzzy, not the comparison, as in x <= ~(10 -> 12) or x = ~10.",
        Habit.IndexedSet => "A set has no index. Use a set of pairs, and filter it: for (i, j) in Arcs where i == n.",
        Habit.LeadingBound => "Bounds follow the name, as in 'var x in [0, 10];'.",
        Habit.RangeStep => "A range counts in ones. For other steps, write a set like {2*i for i in 1..5}.",
        Habit.Remainder => "For a remainder write mod(a, b). A comment starts with '#'.",
        Habit.RepeatedIndex => "All indexes go in one pair of brackets, as in x[i, j].",
        Habit.SetAlgebra => "Make a set from others with a generator, as in {i for i in A where i not in B}.",
        Habit.SeveralDeclarations => "End the statement with ';' and start another.",
        Habit.StrictBound => "A bound includes its end: write '>=' or '<='.",
        Habit.SumPrefix => "The term comes first, as in sum(c[i]*x[i] for i in Items).",
        Habit.TrailingIf => "Filter with 'where', as in 'for i in S where i > 1', or choose with 'if c then a else b'.",
        Habit.TrailingLoop => "Indexes follow the name, as in 'subject to cap[i in Items where i > 1]: ...'.",
        _ => "A variable is 'integer', 'binary' or by default continuous, and free unless it has a bound like '>= 0'.",
    };
}
