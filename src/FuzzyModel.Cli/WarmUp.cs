namespace FuzzyModel.Cli;

/// <summary>
/// Solves a trivial LP on a second core while the real model is parsed, so that the native solver is loaded and the
/// solving code is compiled by the time they are needed. Its answer is thrown away.
/// </summary>
internal sealed class WarmUp : IDisposable
{
    private const string TrivialModel = "Maximize\n x\nSubject To\n x <= 1\nEnd\n";

    private readonly Thread _thread = new(Solve);

    private WarmUp() => _thread.Start();

    /// <summary>Starts one if the command line is likely to gain by it.</summary>
    public static WarmUp? For(string[] words) =>
        Environment.ProcessorCount > 1
        && words is ["solve" or "sweep", not ['-', _, ..], ..]
        && !words.Contains("anneal")
            ? new WarmUp()
            : null;

    /// <summary>Waits for it, since a process must not end while a native library is being loaded.</summary>
    public void Dispose() => _thread.Join();

    private static void Solve()
    {
        try
        {
            Model.Compile(TrivialModel, new CompileOptions { FileName = "warm-up.lp" }).Solve();
        }
        catch (Exception)
        {
            // The real solve meets the same fault, and reports it.
        }
    }
}
