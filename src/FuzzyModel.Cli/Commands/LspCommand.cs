using FuzzyModel.Cli.Lsp;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Commands;

internal sealed class LspCommand : ICommand
{
    public CommandSyntax Syntax { get; } = new("lsp", "", "Serve an editor, on standard input and output.")
    {
        Details = "It speaks the Language Server Protocol: errors as you type with quick fixes, hover, completion, "
            + "definitions, references, renaming and formatting.",
        Examples = [new("fzm lsp", "The command to give your editor for .fzm files.")],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal)
    {
        if (terminal.IsInputLive)
        {
            terminal.Errors.Paragraph("fzm lsp is for an editor to start, and waits for its messages. Ctrl-C ends it.");
            terminal.Errors.Flush();
        }

        return LanguageServer.ServeAsync(terminal.OpenInput(), terminal.RawOutput).GetAwaiter().GetResult();
    }
}
