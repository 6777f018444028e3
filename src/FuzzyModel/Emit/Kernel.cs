using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>
/// Some nodes of a graph as compiled code that agrees with the <see cref="Interpreter"/>, but for the order in which
/// long sums are added. It is immutable; each thread evaluates with an instance of its own.
/// </summary>
internal sealed class Kernel
{
    private readonly Func<double[], KernelInstance> _instantiate;

    private Kernel(Func<double[], KernelInstance> instantiate) => _instantiate = instantiate;

    /// <param name="graph">It is not simplified here, and may be added to afterwards.</param>
    /// <param name="outputs">The nodes whose values are the results; they may repeat, and may be leaves.</param>
    /// <param name="poll">Called now and then; it may throw to stop the work.</param>
    public static Kernel Compile(ExpressionGraph graph, IReadOnlyList<int> outputs, Action? poll = null)
    {
        poll?.Invoke();
        var kernel = new KernelGraph(graph, outputs);
        return kernel.FitsOneMethod ? AsFormula(kernel) : AsLoops(kernel, poll);
    }

    public KernelInstance CreateInstance(double[] inputs) => _instantiate(inputs);

    private static Kernel AsFormula(KernelGraph kernel)
    {
        var code = new StraightCode<double>(kernel);
        return new Kernel(inputs => new KernelInstance(code.Formula, code.Slots(inputs)));
    }

    private static Kernel AsLoops(KernelGraph kernel, Action? poll)
    {
        var code = new LoopCode<double>(new Schedule(kernel, kernel.VariableCount, poll), poll);
        return new Kernel(inputs => new KernelInstance(Evaluate, code.Slots(inputs)));

        void Evaluate(double[] variables, double[] slots, double[] results)
        {
            Array.Copy(variables, slots, kernel.VariableCount);
            code.Evaluate(slots, results);
        }
    }
}

/// <summary>A kernel with the inputs of one solve, for use by one thread at a time.</summary>
internal sealed class KernelInstance(Formula<double> formula, double[] slots)
{
    /// <summary>Writes the outputs to the start of <paramref name="results"/>. It allocates nothing.</summary>
    public void Evaluate(double[] variables, double[] results) => formula(variables, slots, results);
}
