using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli;

/// <summary>Runs one command line, and turns whatever goes wrong into diagnostics and an exit code.</summary>
internal static class App
{
    public static IReadOnlyList<ICommand> Commands { get; } =
    [
        new SolveCommand(),
        new SweepCommand(),
        new CheckCommand(),
        new ExplainCommand(),
        new ExportCommand(),
        new FormatCommand(),
        new ReplCommand(),
        new LspCommand(),
    ];

    public static int Run(string[] words, Terminal terminal)
    {
        ICommand? command = Commands.FirstOrDefault(each => words is [var name, ..] && each.Syntax.Name == name);
        try
        {
            ExitCode code = command is null ? RunWithoutCommand(words, terminal) : Run(command, words[1..], terminal);
            terminal.Flush();
            return (int)code;
        }
        catch (Exception exception)
        {
            // A command line that could not be parsed may still have asked for JSON.
            bool asJson = Arguments.BeforeEndOfFlags(words).Contains(Flags.Json.Name);
            return (int)Failure.Report(exception, terminal, asJson ? (command ?? Commands[0]).WriteFailure : null);
        }
    }

    private static ExitCode Run(ICommand command, string[] words, Terminal terminal)
    {
        if (!Arguments.BeforeEndOfFlags(words).Any(Flags.Help.IsCalled))
        {
            return command.Run(Arguments.Parse(words, command.Syntax, Syntaxes()), terminal);
        }

        Help.Write(command.Syntax, terminal.Output);
        return ExitCode.Success;
    }

    private static ExitCode RunWithoutCommand(string[] words, Terminal terminal)
    {
        switch (words)
        {
            case []:
                return Run(new ReplCommand(), [], terminal);
            case ["help" or "--help" or "-h"]:
                Help.Write(Syntaxes(), terminal.Output);
                return ExitCode.Success;
            case ["help" or "--help" or "-h", var name, ..]:
                return (ExitCode)Run([name, Flags.Help.Name], terminal);
            case ["--version"]:
                terminal.Output.Line($"fzm {Help.Version}");
                return ExitCode.Success;
            default:
                throw new CommandException(Catalog.UnknownCommand(words[0], [.. Syntaxes().Select(each => each.Name)]));
        }
    }

    private static IEnumerable<CommandSyntax> Syntaxes() => Commands.Select(command => command.Syntax);
}
