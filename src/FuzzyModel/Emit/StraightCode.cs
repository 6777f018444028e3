using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>A small graph as one method.</summary>
internal sealed class StraightCode<T>
{
    private readonly KernelGraph _kernel;
    private readonly int[] _loads;

    public StraightCode(KernelGraph kernel)
    {
        var writer = new ShapeWriter(kernel.Graph, namesVariables: true);
        writer.Write(kernel.Computed, kernel.Outputs);
        (_kernel, _loads) = (kernel, writer.Loads.ToArray());
        Formula = DelegateCache.Formula<T>(new Shape(writer.Code));
    }

    public Formula<T> Formula { get; }

    public T[] Slots(double[] inputs)
    {
        Interpreter values = _kernel.Invariants(inputs);
        return Array.ConvertAll(_loads, node => Arithmetic<T>.Broadcast(values[node]));
    }
}
