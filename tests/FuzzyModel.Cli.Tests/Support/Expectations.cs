using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace FuzzyModel.Cli.Tests.Support;

/// <summary>
/// Checks a JSON result. An expectation is a dotted path, then =, &gt;=, &lt;= or ~ (contains), then a value; a/b
/// allows either word. <c>exit</c> is the exit code, 0 unless stated, and <c>tol</c> the relative tolerance.
/// </summary>
internal static partial class Expectations
{
    public static void Check(Outcome outcome, params string[] expectations)
    {
        string[][] checks = [.. expectations.Select(text => Relation().Split(text, 2))];
        double tolerance = Number(Stated("tol") ?? "1e-6")!.Value;
        Assert.True(Number(Stated("exit") ?? "0") == outcome.Code, $"Unexpected exit code:\n{outcome}");
        JsonElement result = outcome.Json;
        foreach (string[] check in checks.Where(check => check[0] is not ("tol" or "exit")))
        {
            JsonElement? actual = check[0].Split('.').Aggregate((JsonElement?)result, Step);
            Assert.True(
                actual is { } found && Holds(found, check[1], check[2], tolerance),
                $"Expected {string.Concat(check)}, but it is {actual?.GetRawText() ?? "missing"}.");
        }

        string? Stated(string name) => checks.FirstOrDefault(check => check[0] == name)?[2];
    }

    private static JsonElement? Step(JsonElement? parent, string key) => parent switch
    {
        { ValueKind: JsonValueKind.Array } list when Number(key) < list.GetArrayLength() => list[(int)Number(key)!],
        { ValueKind: JsonValueKind.Object } table when table.TryGetProperty(key, out JsonElement child) => child,
        _ => null,
    };

    private static bool Holds(JsonElement actual, string relation, string expected, double tolerance)
    {
        if (relation == "~")
        {
            return actual.GetRawText().Contains(expected, StringComparison.OrdinalIgnoreCase);
        }

        if (Number(expected) is not { } number)
        {
            return expected.Split('/').Contains(actual.GetRawText().Trim('"'));
        }

        double slack = tolerance * Math.Max(1, Math.Abs(number));
        return actual.ValueKind == JsonValueKind.Number
            && (relation == "<=" || actual.GetDouble() >= number - slack)
            && (relation == ">=" || actual.GetDouble() <= number + slack);
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    [GeneratedRegex("(>=|<=|=|~)")]
    private static partial Regex Relation();
}
