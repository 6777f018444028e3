using FuzzyModel.Formats.Files;

namespace FuzzyModel;

/// <summary>Ready-made values for <see cref="CompileOptions.FileResolver"/>.</summary>
public static class FileResolvers
{
    /// <summary>
    /// Opens files in a folder and below it, and no others: it refuses a path that leads out of the folder or through
    /// a symbolic link. A relative path starts from the folder.
    /// </summary>
    public static Func<string, Stream?> InFolder(string folder)
    {
        string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        return path =>
        {
            string file = Path.GetFullPath(path, root);
            return IsPlainlyIn(root, file) ? FileBytes.Open(file) : throw new UnauthorizedAccessException();
        };
    }

    private static bool IsPlainlyIn(string root, string file)
    {
        List<string> steps = [];
        for (string? step = file; step != root; step = Path.GetDirectoryName(step))
        {
            if (step is null)
            {
                return false;
            }

            steps.Add(step);
        }

        return steps.TrueForAll(step => new FileInfo(step).LinkTarget is null);
    }
}
