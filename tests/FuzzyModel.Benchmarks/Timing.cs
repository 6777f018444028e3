using System.Diagnostics;

namespace FuzzyModel.Benchmarks;

internal static class Timing
{
    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>
    /// The median seconds of each rival after a warm-up round. They take turns, so that a busy spell on the
    /// machine falls on all alike.
    /// </summary>
    public static double[] Medians(int rounds, params Action[] rivals)
    {
        double[][] seconds = [.. Enumerable.Range(0, rounds + 1).Select(_ => rivals.Select(Seconds).ToArray())];
        return [.. rivals.Select((_, rival) => Median(seconds.Skip(1).Select(round => round[rival])))];
    }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
