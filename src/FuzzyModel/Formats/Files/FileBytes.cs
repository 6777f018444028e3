using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Files;

/// <summary>
/// Reads whole files within the limit on their size. Every failure is a <see cref="ModelException"/>.
/// </summary>
internal static class FileBytes
{
    private const int ChunkLength = 1 << 16;

    /// <param name="path">What messages call the file, and what the resolver is given.</param>
    /// <param name="resolver">Opens the file; null for the disk.</param>
    /// <param name="naming">The statement that names the file, if one does.</param>
    /// <param name="limits">How large it may be.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static ArraySegment<byte> Read(
        string path, Func<string, Stream?>? resolver, SourceSpan naming, Limits limits, CancellationToken cancellation)
    {
        try
        {
            using Stream stream = (resolver ?? Open)(path) ?? throw new FileNotFoundException();
            return Read(stream, path, limits, cancellation);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException
            or NotSupportedException)
        {
            // A host's resolver decides what a model may learn of the disk.
            bool isOnDisk = resolver is null;
            throw new ModelException(fault switch
            {
                _ when isOnDisk && Directory.Exists(path) => Catalog.FolderForFile(naming, path),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    Catalog.FileMissing(naming, path, isOnDisk ? NearestBeside(path) : null),
                UnauthorizedAccessException => Catalog.FileForbidden(naming, path),
                _ => Catalog.FileUnreadable(naming, path),
            });
        }
    }

    public static ArraySegment<byte> Read(Stream stream, string path, Limits limits, CancellationToken cancellation)
    {
        // Half the longest array, so that the decoded text fits in a string.
        long limit = Math.Min(limits.MaxFileBytes, (Array.MaxLength / 2) - ChunkLength);
        long announced = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        Require(announced);
        using var whole = new MemoryStream((int)announced);
        byte[] chunk = new byte[ChunkLength];
        while (ReadChunk(stream, chunk, cancellation) is > 0 and var length)
        {
            Require(whole.Length + length);
            whole.Write(chunk, 0, length);
        }

        return new ArraySegment<byte>(whole.GetBuffer(), 0, (int)whole.Length);

        void Require(long size)
        {
            if (size > limit)
            {
                throw new ModelException(Catalog.FileTooLarge(path, limit));
            }
        }
    }

    /// <summary>Opens a file even while a spreadsheet program has it open.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    // A pipe may keep a reader waiting for ever, so the wait itself must be open to cancellation.
    private static int ReadChunk(Stream stream, byte[] chunk, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return stream.CanSeek || !cancellation.CanBeCanceled
            ? stream.Read(chunk)
            : Task.Run(() => stream.Read(chunk), cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
    }

    private static string? NearestBeside(string path)
    {
        try
        {
            string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;
            return Spelling.Nearest(
                Path.GetFileName(path), Directory.EnumerateFiles(folder).Select(file => Path.GetFileName(file)));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
