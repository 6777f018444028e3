using FuzzyModel.Diagnostics;

namespace FuzzyModel;

/// <summary>
/// The limits cannot know how much memory a process has left. All that a call allocates is its own, so when memory
/// runs out the call can be refused and nothing is left damaged.
/// </summary>
internal static class MemoryGuard
{
    /// <exception cref="ModelException">Memory ran out.</exception>
    public static T Run<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (OutOfMemoryException)
        {
            // The refusal is made outside, where what the work allocated can be collected.
        }

        throw new ModelException(Catalog.OutOfMemory());
    }
}
