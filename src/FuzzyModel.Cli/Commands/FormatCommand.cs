using System.Globalization;
using System.Text;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Commands;

internal sealed class FormatCommand : ICommand
{
    private const int WesternCodePage = 1252;
    private const char ByteOrderMark = '\uFEFF';

    private static readonly Flag Check = new("--check", null, "Change nothing. Exit with 1 if a file would change.");

    public CommandSyntax Syntax { get; } = new("fmt", "FILE...", "Tidy the layout of models, in place.")
    {
        Details = "Only white space changes. A file with syntax errors is left as it is.",
        Flags = [Check],
        Examples =
        [
            new("fzm fmt plan.fzm", "Even out spaces and indents, and wrap long lines."),
            new("fzm fmt --check models/*.fzm", "List the files that would change."),
        ],
    };

    public ExitCode Run(Arguments arguments, Terminal terminal) =>
        arguments.Operands.Max(path => Format(path, arguments.Has(Check), terminal));

    private static ExitCode Format(string path, bool onlyChecks, Terminal terminal)
    {
        try
        {
            var syntax = ModelSyntax.Load(path);
            string formatted = syntax.Format();
            if (formatted == syntax.Text)
            {
                return ExitCode.Success;
            }

            if (!onlyChecks)
            {
                Rewrite(path, syntax.Text);
            }

            terminal.Output.Line(onlyChecks ? $"{path} is not formatted." : $"Formatted {path}.");
            terminal.Output.Flush();
            return onlyChecks ? ExitCode.NoSolution : ExitCode.Success;
        }
        catch (Exception exception) when (exception is ModelException or CommandException)
        {
            return Failure.Report(exception, terminal);
        }
    }

    // The compiler composes accents as it reads, so the file's own spelling is decoded here and formatted afresh.
    private static void Rewrite(string path, string compiledText)
    {
        byte[] bytes = File.ReadAllBytes(path);
        foreach (Encoding encoding in Encodings())
        {
            string text = encoding.GetString(bytes), body = text.TrimStart(ByteOrderMark);
            if (encoding.GetBytes(text).SequenceEqual(bytes) && IsSameText(body, compiledText))
            {
                byte[] formatted = encoding.GetBytes(text[..^body.Length] + ModelSyntax.Parse(body).Format());
                new OutputFile(path, []).WriteBytes(stream => stream.Write(formatted));
                return;
            }
        }

        throw new CommandException(Catalog.UnknownEncoding(path));
    }

    // Composing changes only letters and their accents. The command runs without ICU, so it cannot normalise.
    private static bool IsSameText(string written, string compiled) =>
        written == compiled
        || (written.Any(IsAccent) && WithoutLetters(written).SequenceEqual(WithoutLetters(compiled)));

    private static bool IsAccent(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    private static IEnumerable<char> WithoutLetters(string text) =>
        text.Where(character => !char.IsLetter(character) && !IsAccent(character));

    private static Encoding[] Encodings() =>
    [
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!,
    ];
}
