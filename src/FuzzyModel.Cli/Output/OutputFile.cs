namespace FuzzyModel.Cli.Output;

/// <summary>A file that is written whole or not at all, and never over what the command reads.</summary>
internal sealed class OutputFile
{
    private readonly string _path;
    private readonly FileInfo _target;

    /// <summary>Checks the place, so that a long solve is not wasted on a mistyped path.</summary>
    /// <exception cref="CommandException">The place will not do.</exception>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        _path = path;
        _target = new FileInfo(RealPath.Of(path));
        bool isFolder = Directory.Exists(path) || Path.EndsInDirectorySeparator(path);
        Diagnostic? fault =
            inputs.Any(input => RealPath.AreSame(input, path)) ? Catalog.WouldOverwriteInput(path)
            : isFolder ? Catalog.CannotWrite(path, "it is a folder")
            : _target.Directory?.Exists != true ? Catalog.CannotWrite(path, "its folder does not exist")
            : _target is { Exists: true, IsReadOnly: true } ? Catalog.CannotWrite(path, "it is read-only")
            : null;
        if (fault is not null)
        {
            throw new CommandException(fault);
        }
    }

    // Devices and pipes have no length, and renaming would replace them, or the file that /dev/stdout leads to.
    private bool MayBeDevice =>
        File.Exists(_path)
        && (Path.GetDirectoryName(_path) is "/dev" or "/dev/fd" || _target is { Exists: false } or { Length: 0 });

    /// <exception cref="CommandException">It could not be written. What was there before is unchanged.</exception>
    public void Write(Action<TextWriter> writeText) => WriteBytes(stream =>
    {
        using StreamWriter writer = Terminal.WriterOn(stream);
        writeText(writer);
    });

    /// <inheritdoc cref="Write"/>
    public void WriteBytes(Action<Stream> write)
    {
        string folder = MayBeDevice ? Path.GetTempPath() : _target.DirectoryName!;
        string draft = Path.Combine(folder, $".fzm-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            PutInPlace(draft);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string reason = exception is IOException ? exception.Message.Split(" : ")[0] : "access is denied";
            throw new CommandException(Catalog.CannotWrite(_path, reason.Replace(draft, _path).TrimEnd('.')));
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private void PutInPlace(string draft)
    {
        if (MayBeDevice)
        {
            using FileStream source = File.OpenRead(draft);
            using var device = new FileStream(_path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
            source.CopyTo(device);
            return;
        }

        if (_target.Exists && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(draft, _target.UnixFileMode);
        }

        File.Move(draft, _target.FullName, overwrite: true);
    }
}
