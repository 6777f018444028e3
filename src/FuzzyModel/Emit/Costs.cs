using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>Rough costs of evaluation, in units of reading and adding one operand.</summary>
internal static class Costs
{
    private const int LibraryCall = 30;

    /// <summary>It takes a library call rather than an instruction or two.</summary>
    public static bool IsDear(Operation operation) =>
        operation is Operation.Power or Operation.Mod or Operation.Atan2 or Operation.Call
            or (>= Operation.Cbrt and <= Operation.Tanh);

    public static long Of(Operation operation, int operands) => operands + (IsDear(operation) ? LibraryCall : 0);

    public static long Of(ExpressionGraph graph) =>
        Enumerable.Range(0, graph.Count).Sum(node => Of(graph.OperationOf(node), graph.OperandsOf(node).Length));
}
