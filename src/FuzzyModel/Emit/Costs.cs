using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

internal static class Costs
{
    /// <summary>It takes a library call rather than an instruction or two.</summary>
    public static bool IsDear(Operation operation) =>
        operation is Operation.Power or Operation.Mod or Operation.Atan2 or Operation.Call
            or (>= Operation.Cbrt and <= Operation.Tanh);
}
