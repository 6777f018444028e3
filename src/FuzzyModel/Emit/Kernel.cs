using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>
/// Some nodes of a graph as compiled code that agrees with the <see cref="Interpreter"/>, but for the order in which
/// long sums are added. It is immutable; each thread evaluates with an instance of its own.
/// </summary>
internal sealed class Kernel
{
    // The JIT stops optimising a method not far beyond this many operands.
    private const int LargestFormula = 2000;

    private readonly Func<double[], KernelInstance> _instantiate;

    private Kernel(Func<double[], KernelInstance> instantiate) => _instantiate = instantiate;

    /// <param name="graph">It is not simplified here, and may be added to afterwards.</param>
    /// <param name="outputs">The nodes whose values are the results; they may repeat, and may be leaves.</param>
    /// <param name="poll">Called now and then; it may throw to stop the work.</param>
    public static Kernel Compile(ExpressionGraph graph, IReadOnlyList<int> outputs, Action? poll = null)
    {
        poll?.Invoke();
        var kernel = new KernelGraph(graph, outputs);
        bool fitsOneMethod = kernel.Graph.OperandCount + outputs.Count <= LargestFormula
            && !Array.Exists(kernel.Computed, node => kernel.Graph.OperationOf(node) == Operation.Call);
        return fitsOneMethod ? AsFormula(kernel) : AsLoops(kernel, poll);
    }

    public KernelInstance CreateInstance(double[] inputs) => _instantiate(inputs);

    private static Kernel AsFormula(KernelGraph kernel)
    {
        var writer = new ShapeWriter(kernel.Graph, namesVariables: true);
        writer.Write(kernel.Computed, kernel.Outputs);
        Formula<double> formula = DelegateCache.Formula<double>(new Shape(writer.Code));
        int[] loads = writer.Loads.ToArray();
        return new Kernel(inputs =>
        {
            Interpreter values = kernel.Invariants(inputs);
            return new KernelInstance(formula, Array.ConvertAll(loads, node => values[node]));
        });
    }

    private static Kernel AsLoops(KernelGraph kernel, Action? poll)
    {
        var schedule = new Schedule(kernel, kernel.VariableCount, poll);
        Routine<double>[] routines = schedule.Emit<double>(poll);
        return new Kernel(inputs =>
        {
            double[] slots = new double[schedule.SlotCount];
            schedule.Load(inputs, slots);
            return new KernelInstance(RunStages, slots);
        });

        void RunStages(double[] variables, double[] slots, double[] results)
        {
            Array.Copy(variables, slots, kernel.VariableCount);
            foreach (Stage stage in schedule.Stages)
            {
                routines[stage.Shape](slots, schedule.Addresses, stage.Start, stage.End);
            }

            int[] outputSlots = schedule.OutputSlots;
            for (int i = 0; i < outputSlots.Length; i++)
            {
                results[i] = slots[outputSlots[i]];
            }
        }
    }
}

/// <summary>A kernel with the inputs of one solve, for use by one thread at a time.</summary>
internal sealed class KernelInstance(Formula<double> formula, double[] slots)
{
    /// <summary>Writes the outputs to the start of <paramref name="results"/>. It allocates nothing.</summary>
    public void Evaluate(double[] variables, double[] results) => formula(variables, slots, results);
}
