using System.Security.Cryptography;
using FuzzyModel.Fuzz.Targets;
using FuzzyModel.Tests;
using Microsoft.Win32.SafeHandles;

namespace FuzzyModel.Fuzz.Engine;

/// <summary>Saves inputs with faults. The running one is on disk too, in case it kills the process.</summary>
internal sealed class Journal : IDisposable
{
    private static readonly string Folder = Repository.PathOf("artifacts", "fuzz");
    private static readonly TimeSpan MostCpuTime = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan MostWallTime = TimeSpan.FromMinutes(5);

    private readonly Timer _watchdog;
    private (string Path, SafeFileHandle Handle)? _running;
    private long _inputs;
    private (long Inputs, TimeSpan CpuTime, DateTime WallTime) _lastProgress = (-1, default, default);

    public Journal()
    {
        Directory.CreateDirectory(Folder);
        _watchdog = new Timer(_ => Watch(), null, TimeSpan.Zero, TimeSpan.FromSeconds(1));
    }

    public static string Save(FuzzTarget target, byte[] input)
    {
        string path = PathFor(target, Convert.ToHexStringLower(SHA256.HashData(input), 0, 4));
        File.WriteAllBytes(path, input);
        return path;
    }

    public void Begin(FuzzTarget target)
    {
        EndTarget();
        string path = PathFor(target, $"running-{Environment.ProcessId}");
        _running = (path, File.OpenHandle(path, FileMode.Create, FileAccess.Write));
    }

    public void Note(byte[] input)
    {
        RandomAccess.Write(_running!.Value.Handle, input, 0);
        RandomAccess.SetLength(_running.Value.Handle, input.Length);
        Interlocked.Increment(ref _inputs);
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        EndTarget();
    }

    private static string PathFor(FuzzTarget target, string name) => Path.Combine(Folder, $"{name}.{target.Name}");

    private void EndTarget()
    {
        if (_running is var (path, handle))
        {
            handle.Dispose();
            File.Delete(path);
        }
    }

    // Processor time tells a hang from a busy machine; wall time catches a deadlock.
    private void Watch()
    {
        (long inputs, TimeSpan cpuTime) = (Interlocked.Read(ref _inputs), Environment.CpuUsage.TotalTime);
        if (inputs != _lastProgress.Inputs)
        {
            _lastProgress = (inputs, cpuTime, DateTime.UtcNow);
        }
        else if (cpuTime - _lastProgress.CpuTime > MostCpuTime
            || DateTime.UtcNow - _lastProgress.WallTime > MostWallTime)
        {
            Console.Error.WriteLine($"{_running?.Path}: it hangs.");
            Environment.Exit(1);
        }
    }
}
