using System.Reflection;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Usage;

/// <summary>What <c>--help</c> prints.</summary>
internal static class Help
{
    private const string Indent = "  ";

    public static string Version =>
        typeof(Help).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static void Write(IEnumerable<CommandSyntax> commands, Screen screen)
    {
        screen.Paragraph("fzm solves optimisation models whose numbers are only roughly known.");
        Terms("Commands", [.. commands.Select(each => ($"{each.Name} {each.Operands}", each.Summary))], screen);
        Examples([.. commands.Select(each => each.Examples[0])], screen);
        screen.Line();
        screen.Paragraph("fzm COMMAND --help lists a command's flags, and fzm --version gives the version.");
        screen.Paragraph("Exit codes: 0 a solution or a clean check, 1 no solution, 2 bad input or usage.");
    }

    public static void Write(CommandSyntax command, Screen screen)
    {
        screen.Line($"Usage: {command.Usage}");
        screen.Line();
        screen.Paragraph($"{command.Summary} {command.Details}");
        Terms("Flags", [.. command.Flags.Append(Flags.Help).Select(flag => (Heading(flag), flag.Summary))], screen);
        Examples(command.Examples, screen);
    }

    /// <summary>A titled list of terms, each with its meaning beside it.</summary>
    public static void Terms(string title, IReadOnlyList<(string Term, string Meaning)> terms, Screen screen)
    {
        screen.Heading(title);
        int width = terms.Max(each => each.Term.Length);
        foreach ((string term, string meaning) in terms)
        {
            screen.Paragraph(meaning, lead: Indent + term.PadRight(width) + Indent);
        }
    }

    private static string Heading(Flag flag) =>
        $"{(flag.ShortName is null ? "" : $"{flag.ShortName}, ")}{flag.Name} {flag.ValueName}".TrimEnd();

    private static void Examples(IReadOnlyList<Example> examples, Screen screen)
    {
        screen.Heading("Examples");
        foreach (Example example in examples)
        {
            screen.Line(Indent + example.CommandLine);
            screen.Paragraph(example.Purpose, Tone.Quiet, lead: Indent + Indent + Indent);
        }
    }
}
