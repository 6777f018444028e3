using System.Text;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Tests.Binding.Data;

/// <summary>Binds models to files that are held in memory, and shows what their sets and parameters came to.</summary>
internal static class DataCases
{
    public const string Prices = "set Items; param price[Items];";

    public static CompileOptions With(params (string Path, string Text)[] files) =>
        With([.. files.Select(file => (file.Path, Encoding.UTF8.GetBytes(file.Text)))]);

    public static CompileOptions With(params (string Path, byte[] Bytes)[] files) => new()
    {
        DataFiles = [.. files.Select(file => file.Path)],
        FileResolver = path => files
            .Where(file => file.Path == path)
            .Select(file => new MemoryStream(file.Bytes))
            .FirstOrDefault(),
    };

    public static CompileOptions Csv(string text) => With(("t.csv", text));

    /// <summary>
    /// Such as <c>Items={a,b} price[a]=1 price[b]=~(1, 2, 3)</c>, then each diagnostic's code and place.
    /// </summary>
    public static string Read(string model, CompileOptions options)
    {
        ModelSource source = ModelSource.FromText(model, options, default);
        BindResult result = Binder.Bind(source.Tree!, source.Options);
        IEnumerable<string> values = result.Model is null
            ? []
            : result.Symbols.SelectMany(symbol => Shown(symbol, result.Expansion));
        return string.Join(' ', values.Concat(result.Diagnostics.Select(Shown)));
    }

    public static Diagnostic Fault(string model, CompileOptions options) =>
        Assert.Single(Assert.Throws<ModelException>(() => Model.Compile(model, options)).Diagnostics);

    private static string Shown(Diagnostic each) => $"{each.Code}@{each.File}:{each.Line}:{each.Column}";

    private static IEnumerable<string> Shown(Symbol symbol, Expansion expansion)
    {
        IEnumerable<int> rows = Enumerable.Range(0, symbol.Members?.Count ?? 0);
        return symbol.Kind switch
        {
            SymbolKind.Set =>
                [$"{symbol.Name}={{{string.Join(',', rows.Select(row => string.Join('/', Keys(row))))}}}"],
            SymbolKind.Parameter => rows.Select(
                row => $"{FuzzyModel.Algebra.Origin.NameOf(symbol.Name, Keys(row))}={Text(symbol.Entries[row])}"),
            _ => [],
        };

        string[] Keys(int row) => expansion.Texts.KeysOf(symbol.Members!, row);

        string? Text(Value value) =>
            value.IsNumber ? NumberText.Rounded(value.Number) : expansion.Quantities.NumberOf(value).ToString();
    }
}
