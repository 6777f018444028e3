using System.Globalization;
using System.Text.Json;

namespace FuzzyModel.Cli.Output;

/// <summary>What <c>--csv</c> prints: the 15 digits that a spreadsheet keeps, and names that are no formulas.</summary>
internal static class CsvOutput
{
    private static readonly string[] PlanHeader =
        ["kind", "name", "value", "membership", "right", "dual", "possibility", "necessity"];

    private static readonly string[] SweepHeader = ["alpha", "status", "satisfaction"];

    /// <summary>A row for each fact, objective, goal, variable, constraint and quantity.</summary>
    public static void Write(Solution solution, TextWriter writer)
    {
        WriteRow(PlanHeader, writer);
        foreach (string[] row in Facts(solution).Concat(Plan(solution)))
        {
            WriteRow(row.Concat(Enumerable.Repeat("", PlanHeader.Length - row.Length)), writer);
        }
    }

    /// <summary>A row for each level, and a column for each objective, goal and variable.</summary>
    public static void Write(IReadOnlyList<Solution> solutions, TextWriter writer)
    {
        Solution sample = solutions.FirstOrDefault(each => each.HasPlan) ?? solutions[0];
        string[] names = [.. sample.Objectives.Keys, .. sample.Goals.Keys, .. sample.Variables.Keys];
        WriteRow([.. SweepHeader, .. names.Select(Heading)], writer);
        foreach (Solution each in solutions)
        {
            IEnumerable<string> values =
                each.HasPlan ? Values(each).Select(value => Number(value)) : names.Select(_ => "");
            WriteRow([Number(each.Alpha), Word(each.Status), Number(each.Satisfaction), .. values], writer);
        }
    }

    private static string Heading(string name) => Text(SweepHeader.Contains(name) ? $"{name} (model)" : name);

    private static IEnumerable<double> Values(Solution solution) =>
    [
        .. solution.Objectives.Values.Select(objective => objective.Value),
        .. solution.Goals.Values.Select(goal => goal.Value),
        .. solution.Variables.Values,
    ];

    private static IEnumerable<string[]> Facts(Solution solution) =>
    [
        ["result", "status", Word(solution.Status)],
        ["result", "stop", Word(solution.Stop)],
        ["result", "alpha", Number(solution.Alpha)],
        ["result", "measure", Word(solution.Measure)],
        solution.HasPlan
            ? ["result", "satisfaction", Number(solution.Satisfaction)]
            : ["result", "highestLevel", Number(solution.HighestLevel)],
        .. solution.Conflict.Select(string[] (member) => ["conflict", Text(member.Name)]),
    ];

    private static IEnumerable<string[]> Plan(Solution solution) => solution.Objectives
        .Select(each => Row("objective", each.Key, each.Value.Value, each.Value.Membership))
        .Concat(solution.Goals.Select(each => Row("goal", each.Key, each.Value.Value, each.Value.Membership)))
        .Concat(solution.Variables.Select(each => Row("variable", each.Key, each.Value)))
        .Concat(solution.Constraints.Select(each => Row(each.Key, each.Value)))
        .Concat(solution.Quantities.Select(each => Row("quantity", NameOf(each), each.Value, each.Membership)));

    private static string NameOf(QuantityResult quantity) =>
        quantity.Name ?? (quantity.UsedIn is { } user ? $"{quantity.Number} in {user}" : $"{quantity.Number}");

    private static string[] Row(string name, ConstraintResult it) =>
        Row("constraint", name, it.Left, it.Membership, it.Right, it.Dual, it.Possibility, it.Necessity);

    private static string[] Row(string kind, string name, params double?[] numbers) =>
        [kind, Text(name), .. numbers.Select(Number)];

    private static void WriteRow(IEnumerable<string> cells, TextWriter writer) =>
        writer.WriteLine(string.Join(',', cells));

    private static string Word(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());

    private static string Number(double? value) =>
        value is { } number && double.IsFinite(number)
            ? (number + 0.0).ToString("G15", CultureInfo.InvariantCulture)
            : "";

    // Where the list separator is a semicolon, a spreadsheet starts a cell after each one, quoted or not.
    private static string Text(string name)
    {
        string text = string.Join(';', Glyphs.Neutral(name).Split(';').Select(Defuse));
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    private static string Defuse(string text) =>
        text.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}
