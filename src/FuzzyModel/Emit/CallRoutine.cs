using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>Calls to the host are not emitted, so that no cached delegate keeps a host's function alive.</summary>
internal static class CallRoutine
{
    public static Routine<T> Of<T>(ExternalFunction function) => (slots, addresses, start, end) =>
    {
        Span<double> arguments = stackalloc double[function.Arity];
        for (int at = start; at < end; at += arguments.Length + 1)
        {
            for (int lane = 0; lane < Arithmetic<T>.Lanes; lane++)
            {
                for (int i = 0; i < arguments.Length; i++)
                {
                    arguments[i] = Arithmetic<T>.Lane(ref slots[addresses[at + i]], lane);
                }

                Arithmetic<T>.Lane(ref slots[addresses[at + arguments.Length]], lane) = function.Invoke(arguments);
            }
        }
    };
}
