using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

/// <summary>The functions and constants that every model has. A user's name hides any of them.</summary>
internal static class BuiltIns
{
    public static IReadOnlyList<string> FunctionNames { get; } =
    [
        "sum", "prod", "min", "max", "sqrt", "cbrt", "exp", "log", "ln", "log10", "sin", "cos", "tan", "asin", "acos",
        "atan", "atan2", "sinh", "cosh", "tanh", "abs", "floor", "ceil", "round", "mod", "card", "centroid", "expected",
        "lower", "upper",
    ];

    public static IReadOnlyList<string> ConstantNames { get; } = ["pi"];

    public static IReadOnlyList<string> ShapeNames { get; } = ["gauss", "points", "exp", "hyperbolic"];

    public static double? Constant(string name) => name is "pi" or "π" ? Math.PI : null;

    /// <summary>The arguments of a function that is no aggregate.</summary>
    public static int ArityOf(string name) =>
        Binary(name) is not null || RankingOf(name) is Ranking.Lower or Ranking.Upper ? 2 : 1;

    public static Operation? Aggregate(string name) => name switch
    {
        "sum" => Operation.Sum,
        "prod" => Operation.Multiply,
        "min" => Operation.Min,
        "max" => Operation.Max,
        _ => null,
    };

    public static Operation? Unary(string name) => name switch
    {
        "sqrt" => Operation.Sqrt,
        "cbrt" => Operation.Cbrt,
        "exp" => Operation.Exp,
        "log" or "ln" => Operation.Log,
        "log10" => Operation.Log10,
        "sin" => Operation.Sin,
        "cos" => Operation.Cos,
        "tan" => Operation.Tan,
        "asin" => Operation.Asin,
        "acos" => Operation.Acos,
        "atan" => Operation.Atan,
        "sinh" => Operation.Sinh,
        "cosh" => Operation.Cosh,
        "tanh" => Operation.Tanh,
        "abs" => Operation.Abs,
        "floor" => Operation.Floor,
        "ceil" => Operation.Ceil,
        "round" => Operation.Round,
        _ => null,
    };

    public static Operation? Binary(string name) => name switch
    {
        "atan2" => Operation.Atan2,
        "mod" => Operation.Mod,
        _ => null,
    };

    public static Ranking? RankingOf(string name) => name switch
    {
        "centroid" => Ranking.Centroid,
        "expected" => Ranking.Expected,
        "lower" => Ranking.Lower,
        "upper" => Ranking.Upper,
        _ => null,
    };
}
