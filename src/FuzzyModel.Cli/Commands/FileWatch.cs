using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Commands;

/// <summary>
/// Notices when files change. It polls by name, which also sees editors that save by renaming, files that do not
/// exist yet, links and network drives.
/// </summary>
internal sealed class FileWatch : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private readonly DateTime _began = DateTime.UtcNow;
    private readonly Dictionary<string, (DateTime Written, long Length)> _stamps = [];
    private readonly CancellationTokenSource _ended;
    private readonly Thread _poller;

    public FileWatch(IEnumerable<string> paths, CancellationToken cancellation)
    {
        _ended = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        foreach (string path in paths)
        {
            _stamps[path] = StampOf(path);
        }

        _poller = new Thread(Poll) { IsBackground = true };
        _poller.Start();
    }

    /// <summary>Cancelled once a file has changed and come to rest, or when the given token is.</summary>
    public CancellationToken Ended => _ended.Token;

    /// <summary>Adds files. One that was written since the watch began counts as changed.</summary>
    public void Include(IEnumerable<string> paths)
    {
        lock (_stamps)
        {
            foreach (string path in paths)
            {
                (DateTime Written, long Length) stamp = StampOf(path);
                _stamps.TryAdd(path, stamp.Written > _began && stamp.Written <= DateTime.UtcNow ? default : stamp);
            }
        }
    }

    public void Dispose()
    {
        _ended.Cancel();
        _poller.Join();
        _ended.Dispose();
    }

    private static (DateTime, long) StampOf(string path)
    {
        try
        {
            var file = new FileInfo(RealPath.Of(path));
            return file.Exists ? (file.LastWriteTimeUtc, file.Length) : default;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return default;
        }
    }

    private void Poll()
    {
        bool changed = false;
        while (!Ended.WaitHandle.WaitOne(Pause))
        {
            if (Refresh())
            {
                changed = true;
            }
            else if (changed)
            {
                _ended.Cancel();
            }
        }
    }

    private bool Refresh()
    {
        lock (_stamps)
        {
            string[] changed = [.. _stamps.Keys.Where(path => StampOf(path) != _stamps[path])];
            Array.ForEach(changed, path => _stamps[path] = StampOf(path));
            return changed.Length > 0;
        }
    }
}
