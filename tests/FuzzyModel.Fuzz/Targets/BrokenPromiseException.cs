namespace FuzzyModel.Fuzz.Targets;

/// <summary>The library threw nothing, but what it gave is wrong.</summary>
internal sealed class BrokenPromiseException(string promise, object? evidence) : Exception($"{promise}: {evidence}")
{
    public string Promise => promise;

    public static void ThrowUnless(bool isKept, string promise, object? evidence = null)
    {
        if (!isKept)
        {
            throw new BrokenPromiseException(promise, evidence);
        }
    }
}
