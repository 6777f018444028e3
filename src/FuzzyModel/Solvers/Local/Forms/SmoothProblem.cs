using FuzzyModel.Algebra;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>A lifted problem with compiled values and first derivatives. Safe to share between threads.</summary>
internal sealed class SmoothProblem
{
    // Derivatives may take this many nodes, or this many times the nodes that they are made from.
    private const long NodesForFree = 3_000_000;
    private const long MostGrowth = 12;

    /// <exception cref="InsufficientMemoryException">The derivatives would be far larger than the problem.</exception>
    public SmoothProblem(CrispProblem original, Lifting lifting, Action poll)
    {
        Lifting = lifting;
        ExpressionGraph graph = lifting.Graph.Copy();
        Values = Kernel.Compile(graph, ValueNodes(lifting.Rows, lifting.Objective), poll);
        int[] originals = [.. ValueNodes(original.Rows, original.Objective), .. lifting.Nodes.Select(it => it.Node)];
        Original = lifting.Nodes.Count == 0 ? null : Kernel.Compile(original.Graph, originals, poll);

        int[] functions = [.. lifting.Rows.Select(row => graph.Subtract(row.Left, row.Right)), lifting.Objective];
        (Jacobian, int[] slopes) = SparsePattern.Of(Gradients(graph, functions, poll));
        Slopes = Compile(graph, slopes, poll);
    }

    public Lifting Lifting { get; }

    /// <summary>The left and right side of each row, then the objective.</summary>
    public Kernel Values { get; }

    /// <summary>The same for the problem as given, then each lifted node. Null if nothing is lifted.</summary>
    public Kernel? Original { get; }

    /// <summary>The gradient of each row's left less its right, then that of the objective.</summary>
    public SparsePattern Jacobian { get; }

    public Kernel Slopes { get; }

    /// <summary>The lower triangle of the Lagrangian's Hessian. The rows' multipliers follow the variables.</summary>
    public (SparsePattern Pattern, Kernel Kernel) CompileHessian(Action poll)
    {
        ExpressionGraph graph = Lifting.Graph.Copy();
        int count = Lifting.VariableCount;
        int[] terms = [.. Lifting.Rows.Select(
            (row, i) => graph.Multiply(graph.Variable(count + i), graph.Subtract(row.Left, row.Right)))];
        int[] slopes = new int[count];
        Array.Fill(slopes, graph.Constant(0));
        foreach ((int variable, int node) in new Derivatives(graph).Gradient(graph.Sum([Lifting.Objective, .. terms])))
        {
            if (variable < count)
            {
                slopes[variable] = node;
            }
        }

        (SparsePattern pattern, int[] entries) = SparsePattern.Of(Gradients(graph, slopes, poll)
            .Select((gradient, variable) => Array.FindAll(gradient, partial => partial.Index <= variable)));
        return (pattern, Compile(graph, entries, poll));
    }

    private static int[] ValueNodes(IReadOnlyList<Row> rows, int objective) =>
        [.. rows.SelectMany(row => (int[])[row.Left, row.Right]), objective];

    private static IEnumerable<PartialDerivative[]> Gradients(ExpressionGraph graph, int[] roots, Action poll)
    {
        var derivatives = new Derivatives(graph);
        long mostNodes = Math.Max(NodesForFree, MostGrowth * graph.Count);
        foreach (int root in roots)
        {
            poll();
            if (graph.Count > mostNodes)
            {
                throw new InsufficientMemoryException();
            }

            yield return derivatives.Gradient(root);
        }
    }

    private static Kernel Compile(ExpressionGraph graph, int[] outputs, Action poll)
    {
        var builder = new SimplifyingBuilder();
        int[] simplified = Simplifier.Import(graph, outputs, builder, poll);
        return Kernel.Compile(builder.Graph, simplified, poll);
    }
}
