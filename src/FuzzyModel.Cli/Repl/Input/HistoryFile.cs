using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Repl;

/// <summary>Where the prompt's history is kept between runs.</summary>
internal static class HistoryFile
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <summary>The file's path; null, with a word to the user, if it cannot be written.</summary>
    public static string? Prepare(Screen errors)
    {
        string folder = Path.Combine(StateFolder(), "fzm"), path = Path.Combine(folder, "history");
        try
        {
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, OwnerOnly);
            File.Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            return path;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            errors.Paragraph($"History is not kept, because {path} cannot be written.", Tone.Caution);
            return null;
        }
    }

    private static string StateFolder() =>
        Environment.GetEnvironmentVariable("XDG_STATE_HOME") is { } state && Path.IsPathRooted(state) ? state
        : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Path.Combine(UserPath.Home, ".local", "state");
}
