using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>Reads entries and acts on them until the user leaves. No failure of an entry ends it.</summary>
internal sealed class Conversation
{
    private readonly Session _session;
    private readonly IUser _user;
    private readonly Terminal _terminal;
    private readonly PromptActions _actions;
    private bool _hasFailed;

    public Conversation(Session session, IUser user, Terminal terminal)
    {
        (_session, _user, _terminal) = (session, user, terminal);
        _actions = new PromptActions(
            new Edits(session, terminal),
            new Files(session, user),
            new Solves(session, terminal),
            new Tuning(session, terminal),
            terminal.Output);
    }

    /// <summary>For a script, the exit code is 2 if any entry failed, and else that of the last solve.</summary>
    public ExitCode Run(Arguments arguments)
    {
        if (_terminal.IsInputLive)
        {
            _session.Say($"fzm {Help.Version}. Type a model, or :help. Ctrl-D leaves.");
        }

        Attempt(() => _actions.Files.Start(arguments));
        if (_hasFailed && !_terminal.IsInputLive)
        {
            return ExitCode.BadInput;
        }

        while (!_actions.Files.HasQuit)
        {
            string entry = _user.Read() ?? PromptCommands.Quit;
            Attempt(() => Act(entry));
        }

        return _terminal.IsInputLive ? ExitCode.Success : _hasFailed ? ExitCode.BadInput : _actions.Solves.LastCode;
    }

    private void Act(string text)
    {
        _session.Refresh();
        var entry = new Entry(text, _session);
        if (entry.IsCommand)
        {
            PromptCommands.Run(text.Trim(), _actions);
        }
        else if (entry.IsExpression)
        {
            new Calculator(_session, _terminal.Output).Show(entry);
        }
        else
        {
            _actions.Edits.Enter(entry.WithSemicolon());
        }

        _hasFailed |= _actions.Solves.LastCode == ExitCode.BadInput;
    }

    private void Attempt(Action act)
    {
        using var interrupt = new CancellationTokenSource();
        using IDisposable? catching = _terminal.CancelOnInterrupt(interrupt);
        _session.Cancellation = interrupt.Token;
        try
        {
            act();
        }
        catch (Exception exception) when (exception is not IOException)
        {
            _hasFailed = true;
            _terminal.Output.Flush();
            Report(exception);
        }

        _terminal.Flush();
    }

    private void Report(Exception exception)
    {
        switch (exception)
        {
            case RefusalException refusal:
                Messages.Write(refusal.Diagnostics, refusal.TypedFile, _terminal.Errors);
                _terminal.Errors.Paragraph($"The model is as it was. {refusal.Advice}", Tone.Quiet);
                break;
            case ModelException refusal:
                Messages.Write(refusal.Diagnostics, "", _terminal.Errors);
                break;
            case CommandException refusal:
                Messages.Write([refusal.Diagnostic], null, _terminal.Errors);
                break;
            case OperationCanceledException:
                Messages.Write([Catalog.Interrupted()], null, _terminal.Errors);
                break;
            default:
                Failure.Report(exception, _terminal);
                break;
        }
    }
}
