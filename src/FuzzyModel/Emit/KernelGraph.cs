using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>The part of a graph that a kernel computes, with long sums as trees.</summary>
internal sealed class KernelGraph
{
    /// <summary>
    /// A tree of partial sums can be brought up to date along one path, so no rounding error builds up.
    /// </summary>
    public const int WidestFold = 8;

    // The JIT stops optimising a method not far beyond this many operands.
    private const int LargestFormula = 2000;

    private readonly int[] _invariants;

    public KernelGraph(ExpressionGraph source, IReadOnlyList<int> outputs)
    {
        Outputs = [.. outputs];
        Graph = GraphCopier.Reachable(source, Outputs, WidestFold);
        Varies = new bool[Graph.Count];
        List<int> invariants = [], computed = [];
        for (int node = 0; node < Graph.Count; node++)
        {
            foreach (int operand in Graph.OperandsOf(node))
            {
                Varies[node] |= Varies[operand];
            }

            if (Graph.OperationOf(node) == Operation.Variable)
            {
                Varies[node] = true;
                VariableCount = Math.Max(VariableCount, Graph.IndexOf(node) + 1);
            }
            else
            {
                (Varies[node] ? computed : invariants).Add(node);
            }
        }

        (_invariants, Computed) = ([.. invariants], [.. computed]);
    }

    public ExpressionGraph Graph { get; }

    public int[] Outputs { get; }

    /// <summary>For each node, whether it depends on a variable.</summary>
    public bool[] Varies { get; }

    /// <summary>The operations that depend on a variable, each after its operands.</summary>
    public int[] Computed { get; }

    /// <summary>One more than the highest index of a variable that is used.</summary>
    public int VariableCount { get; }

    public bool FitsOneMethod => Graph.OperandCount + Outputs.Length <= LargestFormula
        && !Array.Exists(Computed, node => Graph.OperationOf(node) == Operation.Call);

    /// <summary>The values of all that depends on no variable. They are worked out once for each solve.</summary>
    public Interpreter Invariants(double[] inputs)
    {
        var values = new Interpreter(Graph) { Inputs = inputs };
        values.Evaluate(_invariants);
        return values;
    }
}
