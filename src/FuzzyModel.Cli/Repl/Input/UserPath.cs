namespace FuzzyModel.Cli.Repl;

/// <summary>Paths as they are typed at the prompt, where there is no shell to expand them.</summary>
internal static class UserPath
{
    private const int MostListed = 500;

    public static string Home =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    public static string Expand(string typed) =>
        typed is ['~', '/' or '\\', .. var rest] ? Path.Combine(Home, rest) : typed;

    /// <summary>The folders and files that a partly typed path may go on to.</summary>
    /// <param name="typed">The path so far.</param>
    /// <param name="from">What it is relative to.</param>
    /// <param name="extensions">The kinds of file to offer.</param>
    public static IEnumerable<string> Completions(string typed, string from, params string[] extensions)
    {
        string folder = typed[..(typed.AsSpan().LastIndexOfAny('/', '\\') + 1)];
        var place = new DirectoryInfo(Path.Combine(".", from, Expand(folder)));
        IEnumerable<FileSystemInfo> entries =
            place.Exists ? place.EnumerateFileSystemInfos($"{typed[folder.Length..]}*", new EnumerationOptions()) : [];
        return entries
            .Where(each => each is DirectoryInfo || extensions.Contains(each.Extension.ToLowerInvariant()))
            .Take(MostListed)
            .Select(each => folder + each.Name + (each is DirectoryInfo ? "/" : ""))
            .Order(StringComparer.Ordinal);
    }
}
