using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Formats.Lp;
using FuzzyModel.Formats.Mps;

namespace FuzzyModel.Tests.Formats;

/// <summary>Reads the text of a model file, in which « and » may mark the span of an expected message.</summary>
internal static class ReadModels
{
    public static (FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics) Read(
        ExportFormat format, string text, Limits? limits = null)
    {
        var source = new SourceText("model", text.Replace("«", "").Replace("»", ""));
        return format == ExportFormat.Mps
            ? MpsReader.Read(source, limits ?? new Limits(), CancellationToken.None)
            : LpReader.Read(source, limits ?? new Limits(), CancellationToken.None);
    }

    /// <summary>The objective, the rows and the variables, each ending in a semicolon.</summary>
    public static string Describe(ExportFormat format, string text)
    {
        (FlatModel? model, IReadOnlyList<Diagnostic> diagnostics) = Read(format, text);
        Assert.True(model is not null, string.Join('\n', diagnostics));
        ExpressionGraph graph = model.Graph;
        var printer = new ExpressionPrinter(graph, leaf => model.Variables[graph.IndexOf(leaf)].Origin.Name);
        string[] parts =
        [
            .. model.Objectives.Select(
                item => $"{(item.Maximize ? "max" : "min")} {item.Origin.Name}: {printer.Print(item.Value)};"),
            .. model.Constraints.Select(
                row => $"{row.Origin.Name}: {(row.Floor is { } floor ? printer.Print(floor) + " <= " : "")}"
                    + $"{printer.Print(row.Left)} {row.Relation.Symbol()} {printer.Print(row.Right)};"),
            .. model.Variables.Select(
                item => $"{item.Origin.Name}{(item.IsInteger ? " int" : "")} {new Interval(item.Lower, item.Upper)};"),
        ];
        return string.Join(' ', parts).Replace("Infinity", "inf");
    }

    /// <summary>The proven optimum, in the file's own sense.</summary>
    public static double Optimum(ExportFormat format, string text)
    {
        Solution solution = Solve(format, text);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        return solution.Objective!.Value;
    }

    public static Solution Solve(ExportFormat format, string text)
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.{format.ToString().ToLowerInvariant()}");
        File.WriteAllText(path, text);
        try
        {
            return Model.Load(path).Solve();
        }
        finally
        {
            File.Delete(path);
        }
    }

    public static void AssertMessage(ExportFormat format, string marked, int code, Limits? limits = null)
    {
        (FlatModel? model, IReadOnlyList<Diagnostic> diagnostics) = Read(format, marked, limits);
        Diagnostic message = Assert.Single(diagnostics);
        int start = marked.IndexOf('«'), length = marked.IndexOf('»') - start - 1;
        Assert.Equal(($"FZM{code}", start, length), (message.Code, message.Span.Start, message.Span.Length));
        Assert.Equal(message.Severity == Severity.Error, model is null);
    }

    /// <summary>Every shorter beginning of the text must be refused, with a place.</summary>
    public static void AssertEveryCutIsRefused(ExportFormat format, string text)
    {
        for (int length = 0; length < text.Length; length++)
        {
            (FlatModel? model, IReadOnlyList<Diagnostic> diagnostics) = Read(format, text[..length]);
            Assert.Null(model);
            Assert.True(Assert.Single(diagnostics) is { Severity: Severity.Error, Line: > 0, Column: > 0 });
        }
    }

    /// <summary>Whatever is done to the text, the reader gives a model or an error with a place.</summary>
    public static void AssertDamageIsSurvived(ExportFormat format, string text)
    {
        const string Letters = " \n\r\t*$\\-+.:<=[]e9x'\0";
        var random = new Random(1);
        for (int round = 0; round < 3000; round++)
        {
            int at = random.Next(text.Length), from = random.Next(text.Length - 9);
            string patch = round % 2 == 0 ? $"{Letters[from % Letters.Length]}" : text.Substring(from, random.Next(9));
            string damaged = text[..at] + patch + text[Math.Min(at + random.Next(4), text.Length)..];
            (FlatModel? model, IReadOnlyList<Diagnostic> diagnostics) = Read(format, damaged);
            Assert.Equal(model is null, diagnostics.Any(message => message.Severity == Severity.Error));
            Assert.All(diagnostics, message => Assert.True(message.Line > 0));
        }
    }
}
