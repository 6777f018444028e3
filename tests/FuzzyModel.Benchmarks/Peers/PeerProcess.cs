using System.Diagnostics;
using System.Globalization;

namespace FuzzyModel.Benchmarks.Peers;

/// <summary>A program that stays up and times one run of a peer for each line that it is sent.</summary>
internal sealed class PeerProcess(string program, params string[] arguments) : IDisposable
{
    private readonly Process _process = Process.Start(new ProcessStartInfo(program, arguments)
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        Environment = { ["OPENBLAS_NUM_THREADS"] = "1" },
    })!;

    public double SecondsToTarget(string method, int seed, string library)
    {
        _process.StandardInput.WriteLine($"{method} {seed} {Contest.SecondsAllowed} {library}");
        string answer = _process.StandardOutput.ReadLine()
            ?? throw new InvalidOperationException($"{program} ended while it ran {method} on {library}.");
        double seconds = double.Parse(answer, CultureInfo.InvariantCulture);
        return seconds < 0 ? double.PositiveInfinity : seconds;
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }
}
