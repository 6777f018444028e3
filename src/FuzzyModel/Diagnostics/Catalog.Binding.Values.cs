namespace FuzzyModel.Diagnostics;

// 21xx: values and conditions. 22xx: fuzzy numbers.
internal static partial class Catalog
{
    public static Diagnostic NotConstant(SourceSpan name, Role role) => Error(
        2101,
        name,
        $"{Subject(role)} cannot depend on a variable, as it does through {Quote(name)}.",
        role switch
        {
            Role.Parameter => "Use 'let' in place of 'param'.",
            Role.Bound => "Write it as a constraint, with 'subject to'.",
            Role.Filter => "Put the condition in the term, as 'if c then a else 0'.",
            Role.FuzzyArgument or Role.Ranked => "Keep the variable outside, as in ~1*x.",
            _ => "Use numbers, parameters and indexes.",
        });

    public static Diagnostic NotCrisp(SourceSpan span, Role role) => Error(
        2102,
        span,
        $"{Subject(role)} must be a crisp constant, but {Quote(span)} is not.",
        "Use a plain number, or make a fuzzy one crisp with centroid, expected, lower or upper.");

    public static Diagnostic TextAsNumber(SourceSpan span, string text) => Error(
        2103, span, $"The text {Excerpt(text)} is used as a number.", "Look a number up by it, as in price[p].");

    public static Diagnostic ConditionAsNumber(SourceSpan span) => Error(
        2104, span, "This is a condition, but a number is needed here.", "Write 'if condition then 1 else 0'.");

    public static Diagnostic NumberAsCondition(SourceSpan span) => Error(
        2105,
        span,
        "This is a value, but a condition is needed here.",
        $"Compare it, as in '{Excerpt(span.Text)} != 0'.",
        $"{span.Text} != 0");

    public static Diagnostic SeveralAsOne(SourceSpan span) => Error(
        2107,
        span,
        $"{Quote(span)} stands for several values, but one is needed here.",
        "Group with round parentheses. A list needs an indexed parameter, as in 'param w[1..3] = [4, 5, 6];'.");

    public static Diagnostic DivisionByZero(SourceSpan span) =>
        Error(2108, span, "This divides by zero.", "Change the divisor, or rule the case out with 'if' or 'where'.");

    public static Diagnostic Undefined(SourceSpan span, string call) => Error(
        2109,
        span,
        $"{Excerpt(call)} is undefined.",
        "Change the argument, or rule the case out with 'if' or 'where'.");

    public static Diagnostic UndefinedPower(SourceSpan span, double power, double exponent) => Error(
        2110,
        span,
        $"({Shown(power)})^{Shown(exponent)} is undefined.",
        power == 0
            ? "Zero has no negative powers."
            : "A negative number has only whole powers. For a cube root, write cbrt(x).");

    public static Diagnostic Overflow(SourceSpan span) =>
        Error(2111, span, "This number is too large to compute with.", "Use larger units, or leave out a bound.");

    public static Diagnostic ExtremeOfNothing(SourceSpan span) => Error(
        2112, span, "This has no terms, so it has no least or greatest.", "Rule the case out with 'if' or 'where'.");

    public static Diagnostic TwoNumbers(SourceSpan span, string first, string second, (double A, double B)? values)
    {
        string tolerance = $"~({first} -> {second})";
        string estimate = values is var (a, b)
            ? $"~({Shown(Math.Min(a, b))}, {Shown((a / 2) + (b / 2))}, {Shown(Math.Max(a, b))})"
            : $"~({first}, ({first} + {second})/2, {second})";
        return Error(
            2201,
            span,
            "Two numbers do not say which kind of fuzzy number this is.",
            $"For a limit that may give way, write {Excerpt(tolerance)}. For an estimate, write {Excerpt(estimate)}.",
            tolerance,
            estimate);
    }

    public static Diagnostic CornersOutOfOrder(SourceSpan span, double[] corners) => Error(
        2202,
        span,
        $"The numbers of an estimate go from low to high, but these are {string.Join(", ", corners.Select(Shown))}.",
        $"Write them in order: ~({string.Join(", ", corners.Order().Select(Shown))}).");

    public static Diagnostic NegativeSpread(SourceSpan span, double spread) => Error(
        2203,
        span,
        $"A spread cannot be negative, but this one is {Shown(spread)}.",
        "Write it without its sign.");

    public static Diagnostic BadDeviation(SourceSpan span, double deviation) => Error(
        2204,
        span,
        $"A deviation must be above 0, but this one is {Shown(deviation)}.",
        "Write ~gauss(mean, deviation).");

    public static Diagnostic BadPoints(SourceSpan span, bool valuesRise) => Error(
        2205,
        span,
        valuesRise
            ? "The memberships must lie from 0 to 1, rise to 1 and then fall."
            : "The values of the points must go from low to high.",
        "Each point is (value, membership), as in ~points((10, 0), (15, 1), (18, 0)).");

    public static Diagnostic MalformedShape(SourceSpan span, string? shape) => Error(
        2206,
        span,
        "No fuzzy number has this form.",
        shape switch
        {
            "gauss" => "Write ~gauss(mean, deviation).",
            "points" => "Write ~points((value, membership), ...), with at least two points.",
            "exp" => "Write ~exp(wanted -> limit, steepness).",
            "hyperbolic" => "Write ~hyperbolic(wanted -> limit).",
            _ => "Write ~(low, likely, high), a trapezoid of four numbers, ~(wanted -> limit) or ~points(...).",
        });

    public static Diagnostic UnknownShape(SourceSpan name, string? meant) => Error(
        2207,
        name,
        $"There is no shape {Quote(name)}.",
        DidYouMean(meant)
            ?? "A triangle is ~(low, likely, high). Named shapes are gauss, points, exp and hyperbolic.",
        Optional(meant));

    public static Diagnostic MissingTilde(SourceSpan span, bool hasParentheses)
    {
        string fix = hasParentheses ? $"~{span.Text}" : $"~({span.Text})";
        return Error(2208, span, "This looks like a fuzzy number, but has no '~'.", $"Write {Excerpt(fix)}.", fix);
    }

    public static Diagnostic FuzzyZero(SourceSpan span) => Warning(
        2209, span, $"{Quote(span)} is crisp, because any share of 0 is 0.", "Give it a spread, as in ~(0 +/- 1).");

    public static Diagnostic NotOneFuzzyNumber(SourceSpan span) => Error(
        2210,
        span,
        "Only fuzzy numbers and sums of their multiples can be made crisp, not other formulas of them.",
        "Make each crisp on its own, as in centroid(a)*centroid(b).");

    public static Diagnostic NoLevel(SourceSpan span, double level) => Error(
        2211,
        span,
        $"A level lies from 0 to 1, but this one is {Shown(level)}.",
        level is > 1 and <= 100 ? $"For {Shown(level)}%, write {Shown(level / 100)}." : "Write a level such as 0.6.");

    private static string Subject(Role role) => role switch
    {
        Role.Bound => "A bound",
        Role.Filter => "A filter",
        Role.FuzzyArgument => "An argument of a fuzzy number",
        Role.Index => "An index",
        Role.Level => "A level",
        Role.Option => "An option",
        Role.Parameter => "A parameter",
        Role.Ranked => "A fuzzy number that is made crisp",
        Role.Set => "A member of a set",
        Role.Start => "A start value",
        _ => "A weight",
    };
}
