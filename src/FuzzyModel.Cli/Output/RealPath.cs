namespace FuzzyModel.Cli.Output;

/// <summary>Where a path leads once its symbolic links are followed.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    public static bool AreSame(string one, string other) => File.Exists(one) && string.Equals(
        Of(one), Of(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    public static string Of(string path) => Follow(Path.GetFullPath(path), MostLinks);

    private static string Follow(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = Follow(parent, linksLeft);
        string real = Path.Combine(folder, Path.GetFileName(path));
        return linksLeft > 0 && LinkTarget(real) is { } target
            ? Follow(Path.GetFullPath(target, folder), linksLeft - 1)
            : real;
    }

    private static string? LinkTarget(string path) => Path.Exists(path) ? new FileInfo(path).LinkTarget : null;
}
