using System.Text.Encodings.Web;
using System.Text.Json;

namespace FuzzyModel.Cli.Output;

/// <summary>The documents that <c>--json</c> prints.</summary>
internal static class JsonOutput
{
    public static void Write(Solution solution, Stream stream)
    {
        solution.WriteJson(stream);
        stream.Write("\n"u8);
    }

    public static void Write(IReadOnlyList<Solution> solutions, Stream stream)
    {
        stream.Write("["u8);
        for (int i = 0; i < solutions.Count; i++)
        {
            stream.Write(i == 0 ? ""u8 : ", "u8);
            solutions[i].WriteJson(stream);
        }

        stream.Write("]\n"u8);
    }

    /// <summary>The document of a command that solves nothing: a status, its own fields and the diagnostics.</summary>
    public static void Write(IReadOnlyList<Diagnostic> diagnostics, Stream stream, Action<Utf8JsonWriter> writeFields)
    {
        var style = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(stream, style))
        {
            json.WriteStartObject();
            json.WriteString("status", diagnostics.Any(each => each.Severity == Severity.Error) ? "error" : "ok");
            writeFields(json);

            // Taken from a result's JSON, so that every command gives diagnostics one shape.
            using JsonDocument result = JsonDocument.Parse(Solution.FromErrors(diagnostics).ToJson());
            json.WritePropertyName("diagnostics");
            result.RootElement.GetProperty("diagnostics").WriteTo(json);
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }
}
