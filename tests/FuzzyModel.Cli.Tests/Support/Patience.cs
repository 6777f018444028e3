using System.Diagnostics;

namespace FuzzyModel.Cli.Tests.Support;

internal static class Patience
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>Reads until the text contains what is expected, and returns it.</summary>
    public static string WaitFor(string expected, Func<string> read)
    {
        long start = Stopwatch.GetTimestamp();
        string text;
        while (!(text = read()).Contains(expected, StringComparison.Ordinal))
        {
            Assert.True(Stopwatch.GetElapsedTime(start) < Limit, $"'{expected}' never appeared in:\n{text}");
            Thread.Sleep(Pause);
        }

        return text;
    }
}
