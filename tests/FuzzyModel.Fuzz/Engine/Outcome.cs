using System.Diagnostics;
using FuzzyModel.Fuzz.Targets;

namespace FuzzyModel.Fuzz.Engine;

/// <summary>What came of one input.</summary>
internal readonly record struct Outcome(bool IsAccepted, Exception? Fault)
{
    /// <summary>The same for faults that probably have one cause; null if there is none.</summary>
    public string? Kind => Fault switch
    {
        null => null,
        BrokenPromiseException broken => broken.Promise,
        _ => $"{Fault.GetType().Name} in {Thrower(Fault.GetBaseException())}",
    };

    public static Outcome Of(FuzzTarget target, byte[] input)
    {
        try
        {
            return new Outcome(target.Run(input), null);
        }
        catch (Exception fault)
        {
            return new Outcome(false, fault);
        }
    }

    private static string? Thrower(Exception fault) => new StackTrace(fault).GetFrames()
        .Select(frame => frame.GetMethod())
        .Select(method => $"{method?.DeclaringType?.FullName}.{method?.Name}")
        .FirstOrDefault(name => name.StartsWith("FuzzyModel.", StringComparison.Ordinal));
}
