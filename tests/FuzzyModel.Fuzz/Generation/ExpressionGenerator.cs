namespace FuzzyModel.Fuzz.Generation;

/// <summary>Writes random expressions over the names that a model has declared so far.</summary>
internal sealed class ExpressionGenerator(Random random, NumberGenerator numbers, bool isLinear, bool isFuzzy)
{
    private static readonly string[] Functions =
        "sqrt cbrt exp log ln log10 sin cos tan asin acos atan sinh cosh tanh abs floor ceil round".Split(' ');

    private readonly List<string> _indexes = [];

    /// <summary>Variables and named expressions. In an indexed one, <c>@</c> stands for the key.</summary>
    public List<string> Unknowns { get; } = [];

    public List<string> Parameters { get; } = [];

    /// <summary>Writes something with a fresh index over the set S in force. It is given the domain's text.</summary>
    public string Indexed(Func<string, string> write)
    {
        string index = $"i{_indexes.Count}";
        string filter = random.Seldom($" where {index} {random.Pick("!=", "<", ">=", "==")} {Key()}");
        _indexes.Add(index);
        string text = write($"{index} in S{filter}");
        _indexes.Remove(index);
        return text;
    }

    public string Coefficient() => random.Next(8) switch
    {
        < 2 when isFuzzy => numbers.Estimate(),
        2 or 3 when Parameters.Count > 0 => Use(Parameters),
        4 when random.OneIn(4) => random.Pick(numbers.Ranking(), "card(S)", "pi", Key()),
        _ => numbers.Crisp(),
    };

    public string Sum(int depth) => string.Concat(Enumerable.Range(0, random.Next(1, 4))
        .Select(n => (n == 0 ? "" : random.Pick(" + ", " + ", " - ")) + Term(depth)));

    private string Key() => _indexes.Count > 0 && !random.OneIn(4)
        ? random.Pick(random.Pick(_indexes), random.Pick(_indexes), $"1 + mod({_indexes[^1]}, card(S))")
        : random.Pick("1", "2", "card(S)");

    private string Use(List<string> names) => random.Pick(names).Replace("@", Key(), StringComparison.Ordinal);

    private string Term(int depth) => (depth == 0 ? 0 : random.Next(isLinear ? 8 : 16)) switch
    {
        < 3 => $"{Coefficient()}*{Use(Unknowns)}",
        3 => Use(Unknowns),
        4 => Indexed(domain => $"sum({Sum(depth - 1)} for {domain})"),
        5 => $"({Sum(depth - 1)}){random.Pick("*", "/")}{Coefficient()}",
        6 => $"(if {Key()} {random.Pick("<", "==", ">=")} {Key()} then {Term(depth - 1)} else {Coefficient()})",
        7 => $"-{Term(depth - 1)}",
        _ => Curve(depth - 1),
    };

    private string Curve(int depth) => random.Next(9) switch
    {
        < 2 => $"{random.Pick(Functions)}({Sum(depth)})",
        2 or 3 => $"({Sum(depth)})^{random.Pick("2", "2", "3", "0", "-1", "0.5", Coefficient(), Use(Unknowns))}",
        4 or 5 => $"{Term(depth)}{random.Pick("*", "*", "/")}({Sum(depth)})",
        6 => $"{random.Pick("min", "max", "mod", "atan2")}({Term(depth)}, {random.Pick(Term(depth), Coefficient())})",
        7 => Indexed(domain => $"{random.Pick("prod", "min", "max")}({Term(depth)} for {domain})"),
        _ => $"(if {Condition(depth)} then {Term(depth)} else {Term(depth)})",
    };

    private string Condition(int depth) =>
        $"{random.Seldom("not ")}{Term(depth)} {random.Pick("<", "<=", ">", "==", "!=")} {Coefficient()}"
        + (random.OneIn(4) ? $" {random.Pick("and", "or")} {Condition(0)}" : "");
}
