using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Commands;

/// <summary>One of the commands listed in <see cref="App.Commands"/>.</summary>
internal interface ICommand
{
    CommandSyntax Syntax { get; }

    /// <summary>Does the work. What it throws is reported by <see cref="Failure"/>.</summary>
    ExitCode Run(Arguments arguments, Terminal terminal);

    /// <summary>Writes the document that <c>--json</c> promises, for a run that failed.</summary>
    void WriteFailure(IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        JsonOutput.Write(Solution.FromErrors(diagnostics), stream);
}
