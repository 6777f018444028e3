using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>
/// Compiled code for a search that changes a few variables at a time, over doubles or vectors of them. Where it
/// pays, a move evaluates only what it touches.
/// </summary>
internal sealed class MoveKernel<T>
{
    // One method keeps its values in registers, so updates must save well over half of the work to beat it.
    private const double LargestUsefulShare = 0.5;
    private const int CheapestWorthUpdating = 200;

    /// <param name="graph">The expressions.</param>
    /// <param name="outputs">A move returns the first of them.</param>
    /// <param name="variableCount">How many variables there are.</param>
    /// <param name="movableCount">Moves change only so many of the first variables.</param>
    /// <param name="poll">Called now and then; it may throw to stop the work.</param>
    public MoveKernel(
        ExpressionGraph graph, IReadOnlyList<int> outputs, int variableCount, int movableCount, Action? poll = null)
    {
        var kernel = new KernelGraph(graph, outputs);
        (VariableCount, OutputCount, Cost) = (variableCount, outputs.Count, Costs.Of(kernel.Graph));
        Straight = kernel.FitsOneMethod ? new StraightCode<T>(kernel) : null;
        if (Straight is null || Cost >= CheapestWorthUpdating)
        {
            var schedule = new Schedule(kernel, variableCount, poll);
            Dependents? dependents = Dependents.Find(schedule, movableCount, poll);
            Dependents = dependents?.MeanCost < LargestUsefulShare * Cost ? dependents : null;
            Loops = Straight is null || Dependents is not null ? new LoopCode<T>(schedule, poll) : null;
        }
    }

    public int VariableCount { get; }

    public int OutputCount { get; }

    /// <summary>The cost of evaluating everything, in the units of <see cref="Costs"/>.</summary>
    public double Cost { get; }

    public double MoveCost => Dependents?.MeanCost ?? Cost;

    public StraightCode<T>? Straight { get; }

    /// <summary>Given if there is no straight code, or if there are dependents.</summary>
    public LoopCode<T>? Loops { get; }

    public Dependents? Dependents { get; }
}
