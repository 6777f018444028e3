namespace FuzzyModel.Cli;

// 71xx: the prompt. 72xx: formatting files.
internal static partial class Catalog
{
    public static Diagnostic UnknownPromptCommand(string word, IReadOnlyList<string> commands)
    {
        string[] longer = [.. commands.Where(each => word != ":" && each.StartsWith(word, StringComparison.Ordinal))];
        string? guess = longer.Length > 0 ? $"Did you mean {Choice(longer)}?" : DidYouMean(word, commands);
        return Error(7101, $"'{word}' is not a command.", guess ?? "Type :help for the list.");
    }

    public static Diagnostic MissingColon(string word, string command) =>
        Error(7102, $"'{word}' is not declared.", $"For the command, type {command}");

    public static Diagnostic PromptUsage(string command, string usage) =>
        Error(7103, $"{command} does not work that way.", $"Usage: {usage}");

    public static Diagnostic Circular(string one, string other) => Error(
        7104, $"'{one}' and '{other}' would each depend on the other.", "Define one of them without the other.");

    public static Diagnostic NotInModel(string name, IEnumerable<string> names) =>
        Error(7105, $"The model has no '{name}'.", DidYouMean(name, names) ?? "Type :show to see what it has.");

    public static Diagnostic StillNeeded(string names, string dependants, string command) => Error(
        7106, $"Other statements depend on {names}: {dependants}.", $"To drop all of them, type {command} --all");

    public static Diagnostic NothingToUndo() => Error(7107, "There is nothing to undo.", "");

    public static Diagnostic NoFile(string command) =>
        Error(7108, "The model has no file yet.", $"Name one, as in {command} plan.fzm");

    public static Diagnostic NotOverwritten(string reason, string path) =>
        Error(7109, $"{reason} Nothing was saved.", $"To overwrite it, type :save {path} --force");

    public static Diagnostic SavedAsOtherFormat(string path) => Error(
        7110, $"'{path}' would not be read as a .fzm model.", "Save it as .fzm. For LP or MPS, then run fzm export.");

    public static Diagnostic EmptyModel() =>
        Error(7111, "The model is empty.", "Type statements such as 'var x >= 0;', or :load a file.");

    public static Diagnostic UnknownSetting(string name, IEnumerable<string> names) => Error(
        7112,
        $"'{name}' is neither a parameter nor a setting.",
        DidYouMean(name, names) ?? "Type :help set for the settings.");

    public static Diagnostic FlagChangesModel(string flag, string remedy) =>
        Error(7113, $"{flag} would change the model for one command only.", remedy);

    public static Diagnostic UnknownEncoding(string path) => Error(
        7201, $"'{path}' is left as it is, because it could not be written back in its encoding.", "Save it as UTF-8.");
}
