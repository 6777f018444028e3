using System.CommandLine.Parsing;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>A command as it was typed.</summary>
/// <param name="Command">Which one.</param>
/// <param name="Rest">The text after its name.</param>
internal sealed record Call(PromptCommand Command, string Rest)
{
    /// <summary>Split at spaces outside double quotes.</summary>
    public string[] Words => [.. CommandLineParser.SplitCommandLine(Rest)];

    public bool Has(Flag flag) => Words.Contains(flag.Name);

    /// <summary>The words of a command whose flags are all switches, without those.</summary>
    /// <exception cref="CommandException">There are too few or too many, or one is an unknown flag.</exception>
    public string[] Operands(int least, int most)
    {
        string[] operands = [.. Words.Where(word => !Command.Flags.Any(flag => flag.IsCalled(word)))];
        bool hasStranger = operands.Any(word => word is [] or ['-', '-', ..]);
        return operands.Length >= least && operands.Length <= most && !hasStranger ? operands : throw Misuse();
    }

    public CommandException Misuse() => new(Catalog.PromptUsage(
        Command.Name, Command.Usage + (Command.Flags is [var only] ? $" [{only.Name}]" : "")));

    public override string ToString() => $"{Command.Name} {Rest}".TrimEnd();
}
