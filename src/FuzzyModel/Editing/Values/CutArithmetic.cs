using FuzzyModel.Algebra;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Solvers;

namespace FuzzyModel.Editing;

/// <summary>
/// Finds the fuzzy number that an expression comes to: its range over the quantities' cuts at each level.
/// </summary>
/// <param name="graph">Holds the expressions.</param>
/// <param name="quantities">Those of the graph.</param>
/// <param name="variables">The values that the variables are held at.</param>
/// <param name="isFuzzy">For each node, whether it reaches a quantity.</param>
internal sealed class CutArithmetic(
    ExpressionGraph graph, IReadOnlyList<Quantity> quantities, double[] variables, bool[] isFuzzy)
{
    private const int Steps = 10;
    private const double Straightness = 1e-9;

    private readonly GraphWalker _walker = new(graph);

    /// <summary>Null for a root that is undefined or unbounded somewhere in the supports.</summary>
    public Dictionary<int, FuzzyNumber?> ShapesOf(int[] roots, CancellationToken cancellation)
    {
        Dictionary<int, FuzzyNumber?> shapes = roots.Where(root => graph.OperationOf(root) == Operation.Quantity)
            .ToDictionary(leaf => leaf, FuzzyNumber? (leaf) => quantities[graph.IndexOf(leaf)].Number);
        Dictionary<int, Interval[]> cuts =
            roots.Except(shapes.Keys).ToDictionary(root => root, _ => new Interval[Steps + 1]);
        Interval[] ranges = [];
        for (int step = Steps; step >= 0 && cuts.Count > 0; step--)
        {
            cancellation.ThrowIfCancellationRequested();
            Interval[] box = [.. quantities.Select(quantity => CutOf(quantity, step))];
            ranges = IntervalArithmetic.Evaluate(graph, Array.ConvertAll(variables, Interval.Point), box, []);
            foreach ((int root, Interval[] enclosures) in cuts)
            {
                enclosures[step] = ranges[root];
            }
        }

        foreach ((int root, Interval[] enclosures) in cuts)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isExact = IsExact(root, ranges);
            shapes[root] = !double.IsFinite(enclosures[0].Width) ? null
                : Shape(isExact ? enclosures : Search(root, cancellation));
        }

        return shapes;
    }

    private static double LevelOf(int step) => (double)step / Steps;

    private static Interval CutOf(Quantity quantity, int step) => quantity.Number.CutAt(LevelOf(step));

    private static FuzzyNumber? Shape(Interval[] cuts)
    {
        // What a stricter level reaches, a looser one does too.
        for (int step = Steps - 1; step >= 0; step--)
        {
            cuts[step] = IntervalArithmetic.Hull(cuts[step], cuts[step + 1]);
        }

        (Interval support, Interval core) = (cuts[0], cuts[Steps]);
        if (!double.IsFinite(support.Width))
        {
            return null;
        }

        var trapezoid = FuzzyNumber.Trapezoid(support.Low, core.Low, core.High, support.High);
        double slack = Straightness * support.Width;
        (double Level, Interval Cut)[] levels = [.. cuts.Select((cut, step) => (LevelOf(step), cut))];
        return Array.TrueForAll(levels, each => Distance(each.Cut, trapezoid.CutAt(each.Level)) <= slack)
            ? trapezoid
            : FuzzyNumber.Points(levels.Select(each => (each.Cut.Low, each.Level))
                .Concat(levels.Select(each => (each.Cut.High, each.Level)).Reverse()));
    }

    private static double Distance(Interval one, Interval other) =>
        Math.Max(Math.Abs(one.Low - other.Low), Math.Abs(one.High - other.High));

    // Intervals give the true range if no fuzzy part is used twice, and each operation is plain on its operands.
    private bool IsExact(int root, Interval[] supports)
    {
        HashSet<int> used = [];
        foreach (int node in _walker.Under([root], isFuzzy))
        {
            foreach (int operand in graph.OperandsOf(node))
            {
                if (isFuzzy[operand] && !used.Add(operand))
                {
                    return false;
                }
            }

            if (!IsPlain(node, supports))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsPlain(int node, Interval[] supports) => graph.OperationOf(node) switch
    {
        Operation.Quantity or Operation.Sum or Operation.Negate or Operation.Multiply or Operation.Divide
            or Operation.Min or Operation.Max or Operation.Abs or Operation.Exp => true,
        Operation.Sqrt or Operation.Log or Operation.Log10 or Operation.Power =>
            supports[graph.OperandsOf(node)[0]].Low > 0,
        _ => false,
    };

    private Interval[] Search(int root, CancellationToken cancellation)
    {
        var search = new BoxSearch(graph, root, atMost: true, right: null, _ => true);
        var values = new Interpreter(graph) { Variables = variables, Quantities = new double[quantities.Count] };
        int[] nodes = [.. _walker.Under([root])];
        return [.. Enumerable.Range(0, Steps + 1).Select(step => Interval.Between(End(step, false), End(step, true)))];

        double End(int step, bool high)
        {
            var budget = new Budget(cancellation: cancellation);
            search.Move(values, quantity => CutOf(quantities[quantity], step), toWorst: high, Effort.Full, budget);
            values.Evaluate(nodes);
            return values[root];
        }
    }
}
