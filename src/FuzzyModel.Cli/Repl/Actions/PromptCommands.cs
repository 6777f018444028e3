using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>The commands of the prompt, and their help.</summary>
internal static class PromptCommands
{
    public const string Quit = ":quit";

    private static readonly PromptCommand[] All =
    [
        new(":solve", "[LEVEL]", "Solve at a level, or find the best compromise.", (on, call) => on.Solves.Solve(call))
        {
            Details = "Ctrl-C stops the search and keeps the best plan so far.",
            Flags = Solves.FlagsOf(new SolveCommand()),
        },
        new(":sweep", "[LEVELS]", "Show what each level costs the objective.", (on, call) => on.Solves.Sweep(call))
        {
            Flags = Solves.FlagsOf(new SweepCommand()),
        },
        new(":explain", "[LEVEL]", "Show what a solve would do, and why.", (on, call) => on.Solves.Explain(call))
        {
            Flags = Solves.FlagsOf(new ExplainCommand()),
        },
        new(":report", "FILE.html", "Write the last solve or sweep as a page.", (on, call) => on.Solves.Report(call))
        {
            Details = "If the model has changed since, it is solved again first.",
            Offer = (_, typed) => UserPath.Completions(typed, "", ".html"),
        },
        new(":show", "[NAME...]", "Show the model, or some of its statements.", (on, call) => on.Edits.Show(call))
        {
            Offer = (session, _) => session.NamesOf(),
        },
        new(":set", "[NAME VALUE]", "Change a parameter or a setting, or list them.", (on, call) => on.Tuning.Set(call))
        {
            Details = Tuning.Details,
            Offer = (session, _) => Tuning.NamesIn(session),
        },
        new(":drop", "NAME...", "Remove statements, unless others need them.", (on, call) => on.Edits.Drop(call))
        {
            Details = "An unnamed constraint goes by the name that results give it, and a data statement by its path.",
            Flags = [Edits.WithDependants],
            Offer = (session, _) => session.NamesOf(),
        },
        new(":undo", "", "Take back the last change.", (on, call) => on.Edits.Undo(call)),
        new(":load", "FILE", "Replace the model with a .fzm, .mps or .lp file.", (on, call) => on.Files.Load(call))
        {
            Offer = (_, typed) => UserPath.Completions(typed, "", ".fzm", ".mps", ".lp"),
        },
        new(":reload", "", "Read the model's file and its data again.", (on, call) => on.Files.Reload(call)),
        new(":save", "[FILE]", "Write the model, with its comments.", (on, call) => on.Files.Save(call))
        {
            Flags = [Files.Force],
            Offer = (_, typed) => UserPath.Completions(typed, "", ".fzm"),
        },
        new(":reset", "", "Start again with an empty model.", (on, call) => on.Files.Reset(call)),
        new(":help", "[COMMAND]", "Show this, or more about one command.", (on, call) => WriteHelp(call, on.Screen))
        {
            Offer = (_, _) => Names.Select(name => name[1..]),
        },
        new(Quit, "", "Leave, as Ctrl-D does.", (on, call) => on.Files.Quit(call)) { Flags = [Files.Force] },
    ];

    private static string[] Names => Array.ConvertAll(All, command => command.Name);

    public static void Run(string line, PromptActions actions)
    {
        string[] parts = line.Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
        PromptCommand command = Require(parts[0]);
        command.Run(actions, new Call(command, parts is [_, var rest] ? rest : ""));
    }

    /// <summary>The command that a word would be with a colon before it.</summary>
    public static string? Resembling(string word) => Names.FirstOrDefault(name => name == Usual($":{word}"));

    public static IEnumerable<Completion> CompletionsAfter(string[] words, string typed, Session session) =>
        words is not [var name, ..] ? All.Select(each => new Completion(each.Name, TokenClass.Keyword, each.Summary))
        : Find(name) is not { } command ? []
        : Tuning.ChoicesFor(words[^1].TrimStart('-')) is { Length: > 0 } choices ? Suggestions.Plain(choices)
        : command.Flags.Select(flag => new Completion(flag.Name, TokenClass.Keyword, flag.Summary))
            .Where(_ => typed.StartsWith('-'))
            .Concat(Suggestions.Plain(command.Offer(session, typed)));

    private static string Usual(string word) => word switch
    {
        ":exit" => Quit,
        ":?" => ":help",
        _ => word,
    };

    // A command may be cut short as long as it stays the only one.
    private static PromptCommand? Find(string word) =>
        Array.FindAll(All, command => command.Name.StartsWith(Usual(word), StringComparison.Ordinal)) is [var only]
            ? only
            : null;

    private static PromptCommand Require(string word) =>
        Find(word) ?? throw new CommandException(Catalog.UnknownPromptCommand(word, Names));

    private static void WriteHelp(Call call, Screen screen)
    {
        if (call.Operands(0, 1) is [var name])
        {
            WriteHelp(Require($":{name.TrimStart(':')}"), screen);
            return;
        }

        screen.Paragraph("Statements build up a model, and declaring a name again replaces it. An expression shows "
            + "its value, at the last plan if it has variables. Tab completes, and Enter on an empty line ends an "
            + "entry.");
        Help.Terms("Try", [
            ("var x, y >= 0;", "Variables."),
            ("maximize gain: 3*x + 2*y;", "An objective."),
            ("subject to room: 2*x + y <= ~(10 -> 12);", "A limit that may give way."),
            ("~(12, 15, 18) + ~20", "A sum of estimates, drawn."),
        ], screen);
        Help.Terms("Commands", [.. All.Select(command => (command.Usage, command.Summary))], screen);
    }

    private static void WriteHelp(PromptCommand command, Screen screen)
    {
        screen.Line(command.Usage, Tone.Strong);
        screen.Paragraph($"{command.Summary} {command.Details}");
        if (command.Flags.Count > 0)
        {
            Help.Terms(
                "Flags", [.. command.Flags.Select(flag => ($"{flag.Name} {flag.ValueName}", flag.Summary))], screen);
        }
    }
}
