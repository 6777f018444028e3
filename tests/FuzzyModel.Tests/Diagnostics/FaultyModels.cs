namespace FuzzyModel.Tests.Diagnostics;

/// <summary>Models with one fault each: its code, then the source with the expected span between « and ».</summary>
internal static class FaultyModels
{
    /// <summary>The line above each source.</summary>
    public const string Preamble =
        "set S = {\"chairs\", \"tables\"}; set Arcs = {(1, 2)}; var x, y, make[S], stock[1..3];\n";

    public static Limits Limits { get; } = new() { MaxDepth = 5, MaxTerms = 2_000, MaxSteps = 20_000 };

    public static IEnumerable<(string Code, string Marked)> All =>
        File.ReadLines(Repository.PathOf("tests", "FuzzyModel.Tests", "Diagnostics", "FaultyModels.txt"))
            .Select(line => ($"FZM{line[..4]}", line[5..].Replace("⏎", "\n", StringComparison.Ordinal)));

    public static string SourceOf(string marked) => Preamble + string.Concat(marked.Split('«', '»'));
}
