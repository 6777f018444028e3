using System.Globalization;

namespace FuzzyModel.Diagnostics;

internal static partial class Catalog
{
    public static Diagnostic FileTooLarge(string path, long limit) => new(
        "FZM6001",
        Severity.Error,
        $"The file is larger than the limit of {Grouped(limit)} bytes.",
        $"Make it smaller. {HostCanRaise(nameof(Limits.MaxFileBytes))}")
    {
        File = path,
    };

    public static Diagnostic NestedTooDeep(SourceSpan span, int limit) => Error(
        6002,
        span,
        $"This is nested more than {Grouped(limit)} levels deep.",
        $"Name some of its parts with 'let'. {HostCanRaise(nameof(Limits.MaxDepth))}");

    public static Diagnostic StackTooSmall(SourceSpan span) =>
        Error(6003, span, "This is nested too deeply for the thread's stack.", "Name some of its parts with 'let'.");

    public static Diagnostic SetTooLarge(SourceSpan span, long limit) => Error(
        6004,
        span,
        $"This has more than the limit of {Grouped(limit)} members.",
        $"Use smaller sets, or list only the tuples that matter. {HostCanRaise(nameof(Limits.MaxSetMembers))}");

    public static Diagnostic TooManyVariables(SourceSpan span, long limit) => Error(
        6005,
        span,
        $"With this the model has more than the limit of {Grouped(limit)} variables.",
        $"Index it by only the tuples that matter. {HostCanRaise(nameof(Limits.MaxVariables))}");

    public static Diagnostic TooManyConstraints(SourceSpan span, long limit) => Error(
        6006,
        span,
        $"With this the model has more than the limit of {Grouped(limit)} constraints and goals.",
        $"Index it by only the tuples that matter. {HostCanRaise(nameof(Limits.MaxConstraints))}");

    public static Diagnostic TooManyTerms(SourceSpan span, long limit) => Error(
        6007,
        span,
        $"With this the expanded model has more than the limit of {Grouped(limit)} terms.",
        $"Use smaller sets, or name a repeated sum with 'let'. {HostCanRaise(nameof(Limits.MaxTerms))}");

    public static Diagnostic TooManySteps(SourceSpan span, long limit) => Error(
        6008,
        span,
        $"Expanding the model as far as this takes more than the limit of {Grouped(limit)} steps.",
        $"Run over a set of the tuples that matter, not over all. {HostCanRaise(nameof(Limits.MaxSteps))}");

    public static Diagnostic TooManyErrors(int shown) =>
        Note(6009, default, $"Only the first {shown} errors are shown.", "Mend them and run again.");

    public static Diagnostic TooMuchRepeated(SourceSpan span, long limit) => Error(
        6010,
        span,
        "With each 'let' written out wherever it is used, "
            + $"the model has more than the limit of {Grouped(limit)} terms.",
        "Give a long 'let' that many statements use a variable of its own, and an equality that defines it. "
            + HostCanRaise(nameof(Limits.MaxTerms)));

    public static Diagnostic OutOfMemory() => Error(
        6011,
        default,
        "The model needs more memory than this process has.",
        "Use smaller sets, or give the process more memory.");

    private static string Grouped(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private static string HostCanRaise(string limit) => $"A host application can raise Limits.{limit}.";
}
