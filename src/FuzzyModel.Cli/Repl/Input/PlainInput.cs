using System.Text;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Repl;

/// <summary>Reads whole lines, from a pipe or from a terminal that cannot edit them.</summary>
internal sealed class PlainInput(Session session, Terminal terminal) : IUser
{
    private readonly StreamReader _reader = new(terminal.OpenInput());
    private string? _heldCommand;

    public bool IsPresent => terminal.IsInputLive;

    public string? Read()
    {
        if (_heldCommand is { } command)
        {
            _heldCommand = null;
            return command;
        }

        var text = new StringBuilder();
        bool awaitsSemicolon = false;
        while (Ask(text.Length == 0 ? LineEditor.PromptText : "...> ") is { } line)
        {
            if (text.Length > 0 && (Entry.IsCommandLine(line) || (IsPresent && line.Length == 0)))
            {
                _heldCommand = line;
                break;
            }

            text.Append(line).Append('\n');
            if (!awaitsSemicolon || line.Contains(';') || line.Contains("*/", StringComparison.Ordinal))
            {
                var entry = new Entry(text.ToString(), session);
                if (entry.IsFinished)
                {
                    break;
                }

                awaitsSemicolon = !entry.IsExpression;
            }
        }

        return text.Length > 0 ? text.ToString() : null;
    }

    public string? Ask(string question)
    {
        if (IsPresent)
        {
            terminal.Output.Write(question);
            terminal.Output.Flush();
        }

        return _reader.ReadLine();
    }

    public void Dispose() => _reader.Dispose();
}
