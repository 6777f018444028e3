namespace FuzzyModel.Diagnostics;

// 23xx: sets, indexes and tables.
internal static partial class Catalog
{
    public static Diagnostic NoSuchEntry(SourceSpan span, string entry, string? meantKeys) => Error(
        2301,
        span,
        $"There is no {Excerpt(entry)}.",
        meantKeys is null
            ? "Use keys that it is declared over, or rule this case out with 'if' or 'where'."
            : $"Did you mean [{Excerpt(meantKeys)}]?");

    public static Diagnostic WrongIndexCount(SourceSpan span, string name, int wanted, int given) => Error(
        2302,
        span,
        wanted == 0
            ? $"{Quote(name)} has no index."
            : $"{Quote(name)} has {CountOf(wanted, "index", "indexes")}, but is given {given} here.",
        wanted == 0 ? "Remove the brackets, or declare it over a set."
            : given == 0 ? $"Pick an entry, as in {Excerpt(name)}[...], or add them up with sum(... for i in S)."
            : "Give one key for each index.");

    public static Diagnostic EntryNotYetDefined(SourceSpan span, string entry) => Error(
        2303, span, $"{Excerpt(entry)} has no value yet.", "An entry can use only the entries that come before it.");

    public static Diagnostic NotASet(SourceSpan span) => Error(
        2304,
        span,
        $"{Quote(span)} is not a set.",
        "Write the name of a set, a range like 1..n, members like {\"a\", \"b\"} or {i for i in S where ...}.");

    public static Diagnostic RangeNotWhole(SourceSpan span, double end) => Error(
        2305,
        span,
        $"The ends of a range are whole numbers, but this one is {NumberText.Exact(end)}.",
        "Round it with floor, ceil or round.");

    public static Diagnostic WrongTupleSize(SourceSpan span, int wanted, int given) => Error(
        2306,
        span,
        $"This has {CountOf(given, "key", "keys")}, where each member has {wanted}.",
        wanted == 1 ? "Write a single key. For pairs from two sets, write 'i in A, j in B'." : "Give one for each.");

    public static Diagnostic RepeatedMember(SourceSpan span) =>
        Error(2307, span, $"{Excerpt(span.Text)} is in this set twice.", "Remove one of them.");

    public static Diagnostic NotAnIndexName(SourceSpan span) => Error(
        2308, span, $"{Quote(span)} is no name for an index.", "Give it a name, and select its value with 'where'.");

    public static Diagnostic IndexReused(SourceSpan name) => Error(
        2309,
        name,
        $"{Quote(name)} is already an index here.",
        $"Take a new name. To select by the old one, add a filter like 'where k == {Excerpt(name.Text)}'.");

    public static Diagnostic IndexHidden(SourceSpan name) => Warning(
        2310, name, $"This {Quote(name)} hides the index of the same name around it.", "Give it another name.");

    public static Diagnostic NotATable(SourceSpan span) => Error(
        2311,
        span,
        "Each value in braces needs a key.",
        "Write {a: 1, b: 2}, a list [1, 2], or a formula as in 'param p[i in S] = 2*i;'.");

    public static Diagnostic NotAKey(SourceSpan span) => Error(
        2312,
        span,
        "A key is a name, a text, a number or a tuple of them.",
        "Put it in quotes.",
        $"\"{span.Text}\"");

    public static Diagnostic RepeatedEntry(SourceSpan span, string entry) =>
        Error(2313, span, $"{Excerpt(entry)} is given twice.", "Remove one of them.");

    public static Diagnostic WrongListLength(SourceSpan span, int wanted, int given) => Error(
        2314,
        span,
        $"This list has {CountOf(given, "item", "items")}, but needs {wanted}.",
        "Give one for each member of the set, in its order.");

    public static Diagnostic MissingEntry(SourceSpan name, string keys) => Error(
        2315,
        name,
        $"{Excerpt(name.Text)}[{Excerpt(keys)}] has no value.",
        "Give it one, or end the declaration with a default such as 'default 0'.");

    public static Diagnostic SetWithoutMembers(SourceSpan name) => Error(
        2316, name, $"The set {Quote(name)} has no members.", "List them with '= {...}', or read them with 'data'.");

    public static Diagnostic ParameterWithoutValue(SourceSpan name) => Error(
        2317, name, $"The parameter {Quote(name)} has no value.", "Give it one with '=', or read it with 'data'.");
}
