using FuzzyModel.Diagnostics;

namespace FuzzyModel.Algebra;

/// <summary>Where the items of a flat model were written: one statement, or one fuzzy literal.</summary>
/// <param name="Name">Null only for a fuzzy literal that is no parameter's whole value.</param>
/// <param name="Span">The name, or the whole thing if the source gives it none.</param>
/// <param name="KeysOf">If it is indexed, the keys of its n-th item. Called only when a name is needed.</param>
internal sealed record Declaration(string? Name, SourceSpan Span, Func<int, string[]>? KeysOf = null);

/// <summary>One item of a declaration.</summary>
internal readonly record struct Origin(Declaration Declaration, int Ordinal = 0)
{
    public SourceSpan Span => Declaration.Span;

    public bool IsNamed => Declaration.Name is not null;

    public string[] Keys => Declaration.KeysOf?.Invoke(Ordinal) ?? [];

    /// <summary>As results show it: <c>x</c> or <c>ship[seattle,chicago]</c>. A literal is named by its text.</summary>
    public string Name => Declaration.Name is { } name ? NameOf(name, Keys) : Span.Text;

    /// <summary>Keys that would blur into their neighbours are quoted, so that no two items share a name.</summary>
    public static string NameOf(string family, string[] keys) => keys.Length switch
    {
        0 => family,
        1 => $"{family}[{keys[0]}]",
        2 => string.Concat([family, "[", Quoted(keys[0]), ",", Quoted(keys[1]), "]"]),
        _ => $"{family}[{string.Join(',', Array.ConvertAll(keys, Quoted))}]",
    };

    private static string Quoted(string key) =>
        key.AsSpan().ContainsAny(',', '"') ? $"\"{key.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : key;
}
