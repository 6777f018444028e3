using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>Runs the commands of the command line on the model at the prompt.</summary>
internal sealed class Solves(Session session, Terminal terminal)
{
    private const string ExtraOperandCode = "FZM7009";

    private (SolvingCommand Command, string[] Words) _lastAsked = (new SolveCommand(), []);
    private (SolvingCommand.Outcome Outcome, string Fingerprint)? _lastFound;

    public ExitCode LastCode { get; private set; }

    /// <summary>Those that make sense for one run at the prompt.</summary>
    public static Flag[] FlagsOf(ICommand command) =>
        [.. command.Syntax.Flags.Except([.. Flags.Reading, SolveCommand.Watch])];

    public void Solve(Call call) => Run(new SolveCommand(), WordsOf(call));

    public void Sweep(Call call) => Run(new SweepCommand(), WordsOf(call));

    public void Explain(Call call)
    {
        Arguments arguments = ArgumentsFor(new ExplainCommand(), WordsOf(call));
        using Job job = JobFor(arguments);
        ExplainCommand.Run(job, arguments, terminal);
    }

    public void Report(Call call)
    {
        string path = UserPath.Expand(call.Operands(1, 1)[0]);
        SolvingCommand.RequirePage(path);
        var file = new OutputFile(path, session.Document.Files);
        if (_lastFound?.Fingerprint != session.Fingerprint)
        {
            Run(_lastAsked.Command, _lastAsked.Words);
        }

        if (_lastFound is { Outcome.WriteReport: { } write })
        {
            file.Write(write);
            session.Say($"Wrote {path}.");
        }
    }

    // A level may be given without its flag.
    private static string[] WordsOf(Call call)
    {
        string[] words = call.Words, names = [.. words.Select(word => word.Split('=')[0])];
        if (Array.Find(Flags.Reading, flag => names.Contains(flag.Name)) is { } reading)
        {
            throw new CommandException(Catalog.FlagChangesModel(
                reading.Name, reading == Flags.Data ? "Enter a data statement." : "Use :set, which :undo takes back."));
        }

        return names.Contains(SolveCommand.Watch.Name) ? throw call.Misuse()
            : words is [not ['-', '-', ..], ..] ? [Flags.Alpha.Name, .. words]
            : words;
    }

    private Arguments ArgumentsFor(ICommand command, string[] words)
    {
        try
        {
            return session.Document.Syntax.Statements.Count > 0
                ? session.Draft.ArgumentsFor(command.Syntax, words)
                : throw new CommandException(Catalog.EmptyModel());
        }
        catch (CommandException refusal) when (refusal.Diagnostic.Code == ExtraOperandCode)
        {
            string name = $":{command.Syntax.Name}";
            throw new CommandException(Catalog.PromptUsage(name, $"{name} [LEVEL] [flags]"));
        }
    }

    private Job JobFor(Arguments arguments) =>
        new(arguments, terminal, session.Cancellation) { Text = session.Draft.Text };

    private void Run(SolvingCommand command, string[] words)
    {
        Arguments arguments = ArgumentsFor(command, words);
        SolvingCommand.CheckOutputFlags(arguments);
        using Job job = JobFor(arguments);
        SolvingCommand.Outcome outcome = command.Answer(job, arguments, terminal);
        LastCode = command.Present(outcome, arguments, terminal);
        _lastAsked = LastCode == ExitCode.BadInput ? _lastAsked : (command, words);
        _lastFound = LastCode == ExitCode.BadInput ? null : (outcome, session.Fingerprint);
        if (command is SolveCommand)
        {
            session.Plan = outcome.Solutions is [{ HasPlan: true } solution] ? new Plan(solution, session.Fingerprint)
                : session.Plan is { } earlier ? earlier with { IsLatest = false }
                : null;
        }
    }
}
