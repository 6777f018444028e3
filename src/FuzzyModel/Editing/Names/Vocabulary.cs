using FuzzyModel.Binding;

namespace FuzzyModel.Editing;

/// <summary>The words of the language, each with a line of help.</summary>
internal static class Vocabulary
{
    public static IReadOnlyList<Completion> Statements { get; } = Keywords(
        ("var", "var x, y >= 0;"),
        ("param", "param rate = 0.05;"),
        ("set", "set Weeks = 1..12;"),
        ("let", "let load = 2*x + y;"),
        ("maximize", "maximize profit: 3*x + 4*y;"),
        ("minimize", "minimize cost: 3*x + 4*y;"),
        ("subject to", "subject to room: x + y <= ~(10 -> 12);"),
        ("goal", "goal enough: profit >= ~(50 -> 40);"),
        ("data", "data \"prices.csv\";"),
        ("option", "option alpha = 0.6;"));

    public static IReadOnlyList<Completion> Options { get; } = Keywords(
        ("alpha", "The level that every fuzzy number must keep."),
        ("tolerance", "How far ~15 may bend, such as 15%."),
        ("seed", "The annealer's seed."));

    public static IReadOnlyList<Completion> Attributes { get; } = Keywords(
        ("integer", "var n integer;"), ("binary", "var open binary;"), ("start", "var x start 3;"));

    public static IReadOnlyList<Completion> Default { get; } = Keywords(("default", "param d[A] default 0;"));

    public static IReadOnlyList<Completion> Weight { get; } = Keywords(("weight", "goal g weight 2: x >= ~9;"));

    /// <summary>What may follow an operand.</summary>
    public static IReadOnlyList<Completion> Connectives { get; } = Keywords(
        ("for", "sum(x[i] for i in S)"),
        ("in", "i in S"),
        ("where", "for i in S where i > 1"),
        ("and", "a < b and b < c"),
        ("or", "a < b or b < c"),
        ("then", "if c then a else b"),
        ("else", "if c then a else b"));

    /// <summary>What may start an operand.</summary>
    public static IReadOnlyList<Completion> Operands { get; } =
    [
        .. BuiltIns.FunctionNames.Select(name => new Completion(name, TokenClass.Function, Describe(name))),
        .. BuiltIns.ConstantNames.Select(name => new Completion(name, TokenClass.Name, "A built-in constant.")),
        .. Keywords(("if", "if c then a else b"), ("not", "not i in S")),
    ];

    public static IReadOnlyList<Completion> Shapes { get; } =
    [
        new("gauss", TokenClass.Function, "~gauss(mean, deviation): a bell-shaped estimate."),
        new("points", TokenClass.Function, "~points((10, 0), (15, 1), (18, 0)): an estimate of straight lines."),
        new("exp", TokenClass.Function, "~exp(wanted -> limit, steepness): a curved tolerance."),
        new("hyperbolic", TokenClass.Function, "~hyperbolic(wanted -> limit): an S-shaped tolerance."),
    ];

    private static Completion[] Keywords(params (string Word, string Detail)[] words) =>
        Array.ConvertAll(words, each => new Completion(each.Word, TokenClass.Keyword, each.Detail));

    private static string Describe(string function) => function switch
    {
        "sum" or "prod" or "min" or "max" => $"{function}(x[i] for i in S) or {function}(a, b)",
        "card" => "card(S): how many members a set has.",
        "log" or "ln" => $"{function}(x): the natural logarithm.",
        "mod" => "mod(a, b): the remainder, with the sign of b.",
        "atan2" => "atan2(y, x): the angle of a point, in radians.",
        "centroid" => "centroid(q): the centre of a fuzzy number's area.",
        "expected" => "expected(q): the mean of the ends of a fuzzy number's cuts.",
        "lower" or "upper" => $"{function}(q, level): the {function} end of a fuzzy number's cut.",
        _ => $"{function}(x)",
    };
}
