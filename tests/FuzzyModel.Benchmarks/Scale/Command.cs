using System.Diagnostics;
using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks.Scale;

/// <summary>A whole process to measure.</summary>
internal sealed class Command(string program, params string[] arguments)
{
    private const int PollMilliseconds = 2;

    public void Run() => OutsideProgram.Run(program, arguments);

    /// <summary>The peak resident set. It can be read only while the process lives, so this run is not timed.</summary>
    public double PeakMebibytes()
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        process.BeginOutputReadLine();
        long peak = 0;
        while (!process.WaitForExit(PollMilliseconds))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        return process.ExitCode == 0
            ? peak / (double)(1 << 20)
            : throw new InvalidOperationException($"{program} failed.");
    }

    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            return 0;
        }
    }
}
