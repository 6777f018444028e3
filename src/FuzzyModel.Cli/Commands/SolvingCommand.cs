using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Report;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Commands;

/// <summary>What <c>solve</c> and <c>sweep</c> share: progress, the three forms of output and the report.</summary>
internal abstract class SolvingCommand : ICommand
{
    protected delegate IReadOnlyList<Solution> Method(Model model, SolveOptions options, CancellationToken stop);

    public abstract CommandSyntax Syntax { get; }

    public virtual ExitCode Run(Arguments arguments, Terminal terminal)
    {
        CheckOutputFlags(arguments);
        using var job = new Job(arguments, terminal);
        return Present(Answer(job, arguments, terminal), arguments, terminal);
    }

    public void WriteFailure(IReadOnlyList<Diagnostic> diagnostics, Stream stream) =>
        WriteJson([Solution.FromErrors(diagnostics)], stream);

    public static void CheckOutputFlags(Arguments arguments)
    {
        arguments.ForbidTogether(Flags.Json, Flags.Csv);
        arguments.ForbidTogether(Flags.All, Flags.Json);
        arguments.ForbidTogether(Flags.All, Flags.Csv);
        if (arguments.ValueOf(Flags.Report) is { } path)
        {
            RequirePage(path);
        }
    }

    public static void RequirePage(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm"))
        {
            throw Values.Bad(Flags.Report, path, "End the name with .html.");
        }
    }

    /// <summary>Reads the command's own flags, and gives what solves a model by them.</summary>
    protected abstract Method MethodFor(Arguments arguments);

    protected abstract void WriteJson(IReadOnlyList<Solution> solutions, Stream stream);

    protected abstract void WriteCsv(IReadOnlyList<Solution> solutions, TextWriter writer);

    protected abstract void WriteText(IReadOnlyList<Solution> solutions, Screen screen, string? howToSeeAll);

    protected abstract void WriteReport(IReadOnlyList<Solution> solutions, HtmlReport report);

    public Outcome Answer(Job job, Arguments arguments, Terminal terminal)
    {
        Method solve = MethodFor(arguments);
        bool isTyping = job.Path == Job.StandardInput && terminal.IsInputLive;
        using ProgressLine? line = isTyping ? null : new ProgressLine(terminal);
        if (job.CompileUnlessStopped() is not { } model)
        {
            return new Outcome([Solution.FromStop(job.Stop)]);
        }

        OutputFile? file = arguments.ValueOf(Flags.Report) is { } path ? new OutputFile(path, job.Files) : null;
        var log = new ProgressLog(line);

        // At the prompt, a report may be asked for afterwards.
        bool logsProgress = file is not null || job.Text is not null || terminal.AreErrorsLive;
        SolveOptions options = job.Options with { Progress = logsProgress ? log : null };
        IReadOnlyList<Solution> solutions = solve(model, options, job.Cancellation);
        return new Outcome(solutions, file, writer => WriteReport(
            solutions,
            new HtmlReport(writer, new(job.Title, model.Source, Rerun.CommandLine(arguments, solutions), log))));
    }

    public ExitCode Present(Outcome outcome, Arguments arguments, Terminal terminal)
    {
        IReadOnlyList<Solution> solutions = outcome.Solutions;
        bool refused = solutions.All(each => each.Status == SolveStatus.Error);
        Action? saveReport = !refused && outcome is { ReportFile: { } file, WriteReport: { } write }
            ? () => file.Write(write)
            : null;
        if (arguments.Has(Flags.Json))
        {
            // The report comes first here, so that the one document can tell of its failure.
            saveReport?.Invoke();
            saveReport = null;
            WriteJson(solutions, terminal.RawOutput);
        }
        else if (!refused)
        {
            WriteForPeople(solutions, arguments, terminal);
        }

        DiagnosticView.Write(DiagnosticView.Of(solutions), terminal.Errors);
        saveReport?.Invoke();
        return solutions.Any(each => each.HasPlan) ? ExitCode.Success
            : solutions.Any(each => each.Status == SolveStatus.Error) ? ExitCode.BadInput
            : ExitCode.NoSolution;
    }

    private void WriteForPeople(IReadOnlyList<Solution> solutions, Arguments arguments, Terminal terminal)
    {
        if (arguments.Has(Flags.Csv))
        {
            using StreamWriter writer = Terminal.WriterOn(terminal.RawOutput);
            WriteCsv(solutions, writer);
            return;
        }

        WriteText(solutions, terminal.Output, arguments.Has(Flags.All) ? null : "Add --all or --csv to see all.");
        terminal.Output.Flush();
        if (solutions.Any(each => each.Diagnostics.Count > 0) && terminal.IsOutputLive)
        {
            terminal.Output.Line();
            terminal.Output.Flush();
        }
    }

    /// <summary>What a run found, where its report goes if one was asked for, and what writes that.</summary>
    public sealed record Outcome(
        IReadOnlyList<Solution> Solutions, OutputFile? ReportFile = null, Action<TextWriter>? WriteReport = null);
}
