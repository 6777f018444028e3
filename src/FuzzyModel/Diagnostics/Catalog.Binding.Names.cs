namespace FuzzyModel.Diagnostics;

// 20xx: names, and what they may be used for.
internal static partial class Catalog
{
    /// <summary>The same diagnostic, saying which values the indexes had.</summary>
    public static Diagnostic AtIndex(Diagnostic diagnostic, string indexes) => new(
        diagnostic.Code,
        diagnostic.Severity,
        diagnostic.Span,
        $"{diagnostic.Cause.TrimEnd('.')} (at {Excerpt(indexes)}).",
        diagnostic.Remedy);

    public static Diagnostic UnknownName(SourceSpan name, string? meant) => Error(
        2001,
        name,
        $"{Quote(name)} is not declared.",
        name.Text.ToLowerInvariant() switch
        {
            "inf" or "infinity" => "For no limit, leave the bound out, as in 'var x >= 0;'.",
            "e" when meant is null => "Declare it first, or for Euler's number write exp(1).",
            _ => DidYouMean(meant) ?? "Declare it first, with 'var', 'param', 'set' or 'let'.",
        },
        Optional(meant));

    public static Diagnostic UsedBeforeDeclared(SourceSpan name, SourceSpan declaration) => Error(
        2002,
        name,
        $"{Quote(name)} is used before it is declared, on line {declaration.Position.Line}.",
        "Move the declaration above this statement.");

    public static Diagnostic DefinedByItself(SourceSpan name) => Error(
        2003, name, $"{Quote(name)} is used in its own declaration.", "Use only names that are declared before it.");

    public static Diagnostic DuplicateName(SourceSpan name, SourceSpan first) => Error(
        2004,
        name,
        $"{Quote(name)} is already declared, on line {first.Position.Line}.",
        "Give one of them another name.");

    public static Diagnostic UnquotedText(SourceSpan name) => Error(
        2005,
        name,
        $"{Quote(name)} is not declared.",
        $"A member of a set needs quotes: write \"{Excerpt(name.Text)}\".",
        $"\"{name.Text}\"");

    public static Diagnostic IndexOutOfScope(SourceSpan name) => Error(
        2006,
        name,
        $"The index {Quote(name)} has no value here.",
        $"Run it over a set: 'for {Excerpt(name.Text)} in S' in a sum, or '[{Excerpt(name.Text)} in S]' after the "
            + "statement's name.");

    public static Diagnostic LabelAsValue(SourceSpan name) => Error(
        2007,
        name,
        $"{Quote(name)} names a constraint or a goal, and has no value.",
        "Name the expression with 'let', and use that in both places.");

    public static Diagnostic SetAsValue(SourceSpan name) => Error(
        2008,
        name,
        $"{Quote(name)} is a set, but one value is needed here.",
        $"Use an index that runs over it, as in 'i in {Excerpt(name.Text)}', or its size card({Excerpt(name.Text)}).");

    public static Diagnostic UnknownFunction(SourceSpan name, string? meant) => Error(
        2009,
        name,
        $"There is no function {Quote(name)}.",
        name.Text switch
        {
            "pow" or "power" or "sqr" => "Write a power with '^', as in x^2.",
            "len" or "length" or "size" or "count" => "The size of a set is card(S).",
            "log2" => "Write log(x)/log(2).",
            "pi" => "Write 'pi' without parentheses.",
            _ => DidYouMean(meant) ?? "Check its spelling against the list of functions, or put '*' before the '('.",
        },
        Optional(meant));

    public static Diagnostic NotAFunction(SourceSpan name, bool isIndexed) => Error(
        2010,
        name,
        $"{Quote(name)} is not a function.",
        isIndexed
            ? $"Indexes go in square brackets: write {Excerpt(name.Text)}[...]."
            : $"To multiply, write {Excerpt(name.Text)}*(...).",
        Optional(isIndexed ? null : $"{name.Text}*"));

    public static Diagnostic HiddenFunction(SourceSpan name, SourceSpan declaration) => Error(
        2011,
        name,
        $"The function {Quote(name)} is hidden by the name declared on line {declaration.Position.Line}.",
        "Give that another name.");

    public static Diagnostic FunctionAsValue(SourceSpan name) => Error(
        2012, name, $"{Quote(name)} is a function.", $"Give it its arguments in parentheses: {name.Text}(...).");

    public static Diagnostic WrongArgumentCount(SourceSpan call, string function, int wanted, int given) => Error(
        2013,
        call,
        $"{Quote(function)} takes {CountOf(wanted, "argument", "arguments")}, but has {given}.",
        function switch
        {
            "lower" or "upper" => $"Write {function}(q, level).",
            "log" or "ln" when given == 2 => "For another base, write log(x)/log(base).",
            "round" when given == 2 => "For two decimals, write round(100*x)/100.",
            _ => given < wanted ? "Add what is missing." : "Remove the rest. Decimals follow a point, not a comma.",
        });

    public static Diagnostic MissingGenerator(SourceSpan call, string function) => Error(
        2014,
        call,
        $"{Quote(function)} needs a term and a generator, or at least two values.",
        $"Write {function}(x[i] for i in S) or {function}(a, b).");

    public static Diagnostic MisplacedGenerator(SourceSpan generator, string function) => Error(
        2015,
        generator,
        $"{Quote(function)} takes no generator.",
        "Only sum, prod, min and max do. To count, write sum(1 for i in S where ...).");
}
