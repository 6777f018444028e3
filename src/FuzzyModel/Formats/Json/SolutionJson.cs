using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace FuzzyModel.Formats.Json;

/// <summary>The JSON result. Every field is always present, and is null where it has no value.</summary>
internal sealed class SolutionJson(Utf8JsonWriter json)
{
    private const int FlushBytes = 1 << 16;

    // Keeps names and messages legible; quotes and control characters are still escaped.
    private static readonly JsonWriterOptions Style =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string ToText(Solution solution)
    {
        using var stream = new MemoryStream();
        Write(solution, stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    public static void Write(Solution solution, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Style);
        var writer = new SolutionJson(json);
        writer.Object(solution, writer.Answer);
    }

    private void Answer(Solution solution)
    {
        Word("status", solution.Status);
        Word("stop", solution.Stop);
        Word("solver", solution.Solver);
        Number("alpha", solution.Alpha);
        Word("measure", solution.Measure);
        Number("satisfaction", solution.Satisfaction);
        Number("objective", solution.Objective);
        Plan(solution);
        Number("maxViolation", solution.MaxViolation);
        Number("highestLevel", solution.HighestLevel);
        Conflict(solution);
        json.WriteNumber("seed", solution.Seed);
        json.WriteNumber("evaluations", solution.Evaluations);
        json.WriteStartObject("seconds");
        Number("compile", solution.CompileTime.TotalSeconds);
        Number("solve", solution.SolveTime.TotalSeconds);
        json.WriteEndObject();
        Array("diagnostics", solution.Diagnostics, diagnostic => Object(diagnostic, Diagnostic));
    }

    private void Plan(Solution solution)
    {
        bool found = solution.HasPlan;
        Table("objectives", found ? solution.Objectives : null, objective => Object(objective, Objective));
        Table("goals", found ? solution.Goals : null, goal => Object(goal, Goal));
        Table("variables", found ? solution.Variables : null, value => Number(value));
        Table("constraints", found ? solution.Constraints : null, constraint => Object(constraint, Constraint));
        Array("quantities", found ? solution.Quantities : null, quantity => Object(quantity, Quantity));
    }

    private void Conflict(Solution solution)
    {
        bool found = solution.Conflict.Count > 0;
        Array("conflict", found ? solution.Conflict : null, member => json.WriteStringValue(member.Name));
        Array("conflictLines", found ? solution.Conflict : null, member => json.WriteNumberValue(member.Line));
        if (found)
        {
            json.WriteBoolean("conflictProven", solution.IsConflictProven);
        }
        else
        {
            json.WriteNull("conflictProven");
        }
    }

    private void Objective(ObjectiveResult objective)
    {
        Number("value", objective.Value);
        Number("membership", objective.Membership);
        Number("best", objective.Best);
        Number("worst", objective.Worst);
        Table("payoff", objective.Payoff, value => Number(value));
        Array("range", objective.Range, cut => Object(cut, Cut));
    }

    private void Cut((double Level, Interval Values) cut)
    {
        Number("level", cut.Level);
        Number("low", cut.Values.Low);
        Number("high", cut.Values.High);
    }

    private void Goal(GoalResult goal)
    {
        Number("value", goal.Value);
        Number("membership", goal.Membership);
    }

    private void Constraint(ConstraintResult constraint)
    {
        Number("left", constraint.Left);
        Number("right", constraint.Right);
        Number("membership", constraint.Membership);
        Number("dual", constraint.Dual);
        Number("possibility", constraint.Possibility);
        Number("necessity", constraint.Necessity);
    }

    private void Quantity(QuantityResult quantity)
    {
        json.WriteString("name", quantity.Name);
        json.WriteNumber("line", quantity.Line);
        json.WriteNumber("column", quantity.Column);
        json.WriteString("usedIn", quantity.UsedIn);
        Number("value", quantity.Value);
        Number("membership", quantity.Membership);
        Number("worth", quantity.Worth);
    }

    private void Diagnostic(Diagnostic diagnostic)
    {
        json.WriteString("code", diagnostic.Code);
        Word("severity", diagnostic.Severity);
        json.WriteString("message", diagnostic.Message);
        json.WriteString("file", diagnostic.File);
        json.WriteNumber("line", diagnostic.Line);
        json.WriteNumber("column", diagnostic.Column);
    }

    private void Word(string name, Enum? value) =>
        json.WriteString(name, value is null ? null : JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));

    private void Number(string name, double? value)
    {
        json.WritePropertyName(name);
        Number(value);
    }

    // JSON has no infinity, and -0 would only puzzle.
    private void Number(double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number + 0.0);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    private void Object<T>(T item, Action<T> writeFields)
    {
        json.WriteStartObject();
        writeFields(item);
        json.WriteEndObject();
    }

    private void Table<T>(string name, IReadOnlyDictionary<string, T>? items, Action<T> write) =>
        Collection(name, items, json.WriteStartObject, json.WriteEndObject, item =>
        {
            json.WritePropertyName(item.Key);
            write(item.Value);
        });

    private void Array<T>(string name, IEnumerable<T>? items, Action<T> write) =>
        Collection(name, items, json.WriteStartArray, json.WriteEndArray, write);

    private void Collection<T>(string name, IEnumerable<T>? items, Action<string> open, Action close, Action<T> write)
    {
        if (items is null)
        {
            json.WriteNull(name);
            return;
        }

        open(name);
        foreach (T item in items)
        {
            write(item);
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        close();
    }
}
