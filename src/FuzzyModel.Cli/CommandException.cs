namespace FuzzyModel.Cli;

/// <summary>Ends a command with a diagnostic of its own.</summary>
internal sealed class CommandException(Diagnostic diagnostic, ExitCode code = ExitCode.BadInput)
    : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;

    public ExitCode Code => code;
}
