using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

/// <summary>Reports an exception as diagnostics, never as a stack trace.</summary>
internal static class Failure
{
    public static ExitCode Report(
        Exception exception, Terminal terminal, Action<IReadOnlyList<Diagnostic>, Stream>? writeJson = null)
    {
        try
        {
            IReadOnlyList<Diagnostic> diagnostics = DiagnosticsOf(exception);
            DiagnosticView.Write(diagnostics, terminal.Errors);
            writeJson?.Invoke(diagnostics, terminal.RawOutput);
            terminal.Flush();
        }
        catch (Exception unwritable) when (unwritable is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say it; the exit code does.
        }

        return (exception as CommandException)?.Code ?? ExitCode.BadInput;
    }

    private static IReadOnlyList<Diagnostic> DiagnosticsOf(Exception exception) => exception switch
    {
        ModelException refusal => refusal.Diagnostics,
        CommandException refusal => [refusal.Diagnostic],
        AggregateException { InnerException: { } first } => DiagnosticsOf(first),
        OutOfMemoryException => [Catalog.OutOfMemory()],
        IOException or UnauthorizedAccessException => [Catalog.StreamFailed(exception.Message.TrimEnd('.'))],
        _ => [Catalog.InternalFault(exception)],
    };
}
