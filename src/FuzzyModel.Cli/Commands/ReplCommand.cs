using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Repl;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Commands;

internal sealed class ReplCommand : ICommand
{
    public CommandSyntax Syntax { get; } = new(
        "repl", "[MODEL]", "Build and solve a model at a prompt, as bare fzm does.")
    {
        Details = "Type statements, expressions and commands; :help lists the commands. Flags become settings, which "
            + ":set changes. Piped input runs as a script.",
        Flags = [Flags.Alpha, Flags.Measure, Flags.Gamma, .. Flags.Reading, .. Flags.Searching],
        Examples =
        [
            new("fzm repl plan.fzm", "Load a model, then change it, solve it and look at the plan."),
            new("fzm repl plan.fzm --measure necessity", "The same, with every solve taking the cautious view."),
        ],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        // Bad flags end the command before the prompt opens.
        Settings.ForCompiling(arguments);
        Settings.ForSolving(arguments);
        var session = new Session(terminal);
        using IUser user = terminal is { IsInputLive: true, IsOutputLive: true }
            ? new LineEditor(session, terminal)
            : new PlainInput(session, terminal);
        return new Conversation(session, user, terminal).Run(arguments);
    }
}
