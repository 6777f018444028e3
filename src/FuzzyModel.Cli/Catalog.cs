namespace FuzzyModel.Cli;

/// <summary>Every message of the command. A code never changes its meaning.</summary>
internal static partial class Catalog
{
    public static Diagnostic UnknownCommand(string word, IReadOnlyList<string> commands) => Error(
        7001,
        $"'{word}' is not a command.",
        Path.HasExtension(word) && !word.StartsWith('-') ? $"To solve that model, run: fzm solve {word}"
        : DidYouMean(word, commands) ?? $"Start with one of: {string.Join(", ", commands)}.");

    public static Diagnostic UnknownFlag(string flag, string command, IEnumerable<string> flags) => Error(
        7002, $"fzm {command} has no flag '{flag}'.", DidYouMean(flag, flags) ?? $"See fzm {command} --help.");

    public static Diagnostic FlagOfOtherCommand(string flag, string command, IEnumerable<string> others) => Error(
        7003, $"{flag} does not apply to fzm {command}.", $"Leave it out, or use fzm {Choice(others)}.");

    public static Diagnostic MissingValue(string flag, string valueName) =>
        Error(7004, $"{flag} needs a value.", $"Write {flag} {valueName}.");

    public static Diagnostic BadValue(string flag, string value, string remedy) =>
        Error(7005, $"{flag} cannot be '{value}'.", remedy);

    public static Diagnostic UnknownChoice(string flag, string value, IReadOnlyList<string> choices) =>
        BadValue(flag, value, DidYouMean(value, choices) ?? $"Give {Choice(choices)}.");

    public static Diagnostic Repeated(string flag) => Error(7006, $"{flag} is given more than once.", "Keep one.");

    public static Diagnostic FlagsConflict(string flag, string other) =>
        Error(7007, $"{flag} cannot be combined with {other}.", "Leave one of them out.");

    public static Diagnostic MissingOperand(string command, string operand, string example) =>
        Error(7008, $"fzm {command} needs a {operand}.", $"For example: {example}");

    public static Diagnostic ExtraOperand(string word, string command, string usage) =>
        Error(7009, $"fzm {command} does not know what to do with '{word}'.", $"Usage: {usage}");

    public static Diagnostic CannotWrite(string path, string reason) =>
        Error(7010, $"'{path}' cannot be written: {reason}.", "Choose another place for it.");

    public static Diagnostic WouldOverwriteInput(string path) =>
        Error(7011, $"'{path}' is the model or part of its data, so it is not overwritten.", "Choose another name.");

    public static Diagnostic OutOfTime() =>
        Error(7012, "The time limit passed before the work was done.", "Give a longer --time-limit, or none.");

    public static Diagnostic Interrupted() =>
        Error(7013, "The work was interrupted before it was done.", "Run the command again.");

    public static Diagnostic OutOfMemory() =>
        Error(7014, "There is not enough memory for this model.", "Make the model smaller, or free some memory.");

    public static Diagnostic StreamFailed(string reason) =>
        Error(7015, $"Standard input or output failed: {reason}.", "Check where it is redirected.");

    public static Diagnostic InternalFault(Exception fault) => Error(
        7016,
        $"fzm failed on a fault of its own ({fault.GetType().Name}: {fault.Message.TrimEnd('.')}).",
        "Please report it, with the model and the command line.");

    private static Diagnostic Error(int code, string cause, string remedy) =>
        new($"FZM{code}", Severity.Error, cause, remedy);

    private static string? DidYouMean(string typed, IEnumerable<string> choices) =>
        Spelling.Nearest(typed, choices) is { } meant ? $"Did you mean {meant}?" : null;

    private static string Choice(IEnumerable<string> choices) => choices.ToArray() switch
    {
        [var only] => only,
        var several => $"{string.Join(", ", several[..^1])} or {several[^1]}",
    };
}
