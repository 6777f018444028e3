using System.Diagnostics;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views;

/// <summary>
/// Keeps one line of a terminal up to date during a long run, and wipes it when disposed. Elsewhere, and for short
/// runs, it shows nothing.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private static readonly TimeSpan FirstShowing = TimeSpan.FromSeconds(0.7);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.2);

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly ManualResetEventSlim _ended = new();
    private readonly Screen _screen;
    private readonly Thread? _painter;
    private volatile SolveProgress? _latest;

    public ProgressLine(Terminal terminal)
    {
        _screen = terminal.Errors;

        // Its own thread, because a solve may keep the whole pool busy.
        _painter = terminal.AreErrorsLive ? new Thread(Paint) { IsBackground = true } : null;
        _painter?.Start();
    }

    public void Report(SolveProgress value) => _latest = value;

    public void Dispose()
    {
        _ended.Set();
        _painter?.Join();
        _ended.Dispose();
    }

    private static string Describe(SolveProgress? progress) => progress is null
        ? "working"
        : progress.Stage
            + (progress.Objective is { } best ? $", best {Figures.Number(best)}" : "")
            + (progress.Evaluations > 0 ? $", {Figures.Count(progress.Evaluations, "evaluation")}" : "");

    private void Paint()
    {
        try
        {
            bool ended = _ended.Wait(FirstShowing);
            while (!ended)
            {
                string line = $"{Figures.Seconds(Stopwatch.GetElapsedTime(_start))}: {Describe(_latest)}";
                _screen.Write(Glyphs.Shorten(Glyphs.Neutral(line), _screen.Width - 1), Tone.Quiet);
                _screen.Flush();
                ended = _ended.Wait(Refresh);
                _screen.EraseLine();
            }

            _screen.Flush();
        }
        catch (IOException)
        {
            // The terminal is gone, which need not stop the solve.
        }
    }
}
