using FuzzyModel.Diagnostics;

namespace FuzzyModel;

/// <summary>A coded message about a model, its data or a solve, with its place and a remedy.</summary>
public sealed class Diagnostic
{
    /// <summary>Creates a message that has no place in a file, such as a host's own complaint.</summary>
    /// <param name="code">A short identifier that stays the same from release to release.</param>
    /// <param name="severity">How serious it is.</param>
    /// <param name="cause">What is wrong, as a sentence.</param>
    /// <param name="remedy">What to do about it, as a sentence.</param>
    public Diagnostic(string code, Severity severity, string cause, string remedy)
    {
        Code = code;
        Severity = severity;
        Cause = cause;
        Remedy = remedy;
    }

    internal Diagnostic(string code, Severity severity, SourceSpan span, string cause, string remedy)
        : this(code, severity, cause, remedy)
    {
        Span = span;
        File = span.Source?.Path ?? "";
        (Line, Column) = span.Position;
    }

    /// <summary>The identifier, such as <c>FZM2001</c>.</summary>
    public string Code { get; }

    /// <summary>How serious it is.</summary>
    public Severity Severity { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>What to do about it.</summary>
    public string Remedy { get; }

    /// <summary>The cause followed by the remedy.</summary>
    public string Message => $"{Cause} {Remedy}".TrimEnd();

    /// <summary>The file it concerns, or an empty string.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The line, or a table's row, counted from 1; 0 if it has no place.</summary>
    public int Line { get; internal init; }

    /// <summary>The column, counted from 1; 0 if it has no place.</summary>
    public int Column { get; internal init; }

    internal SourceSpan Span { get; }

    /// <summary>Texts that would each mend the fault if put in place of the span.</summary>
    internal IReadOnlyList<string> Replacements { get; init; } = [];

    /// <summary>
    /// The message as a compiler prints it: the cause, the source line with the span marked, the remedy.
    /// </summary>
    public string Render() => DiagnosticRenderer.Render(this);

    /// <summary>The place, code and message on one line.</summary>
    public override string ToString() => DiagnosticRenderer.OneLine(this);
}
