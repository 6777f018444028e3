namespace FuzzyModel.Tests.Robustness;

/// <summary>Runs work on a thread of its own, by default with the smallest stack that hosts have.</summary>
internal static class SmallStack
{
    private const int Megabyte = 1 << 20;

    public static T Run<T>(Func<T> work, int megabytes = 1)
    {
        using var task = new Task<T>(work);
        var thread = new Thread(() => task.RunSynchronously(), megabytes * Megabyte);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
