using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Algebra;

public sealed class DerivativesTests
{
    private const int Variables = 3;

    [Fact]
    public void Gradients_agree_with_finite_differences_for_every_operation() =>
        AssertAgreement(RandomExpressions.All, (_, root) => root);

    [Fact]
    public void Second_derivatives_agree_with_finite_differences() => AssertAgreement(
        RandomExpressions.Smooth,
        (derivatives, root) => derivatives.Gradient(root) is [var first, ..] ? first.Node : root);

    [Fact]
    public void A_branch_not_taken_may_have_an_undefined_slope()
    {
        var graph = new ExpressionGraph();
        int x = graph.Variable(0);
        int isPositive = graph.Apply(Operation.Less, graph.Constant(0), x);
        int taken = graph.Multiply(x, graph.Apply(Operation.Sqrt, x));
        int root = graph.Apply(Operation.If, isPositive, taken, graph.Multiply(graph.Constant(5), x));

        Assert.Equal([5], Slopes(graph, root, [-4]));
        Assert.Equal([3], Slopes(graph, root, [4]));
    }

    [Fact]
    public void A_tie_of_max_takes_the_slope_of_one_piece()
    {
        var graph = new ExpressionGraph();
        int root = graph.Apply(Operation.Max, graph.Variable(0), graph.Variable(1), graph.Variable(2));

        Assert.Equal([0, 1, 0], Slopes(graph, root, [1, 7, 7]));
    }

    [Fact]
    public void The_derivative_by_a_quantity_is_its_coefficient()
    {
        var graph = new ExpressionGraph();
        int x = graph.Variable(0);
        int root = graph.Sum(graph.Multiply(graph.Quantity(1), x), graph.Quantity(1), x);

        (int quantity, int node) = Assert.Single(new Derivatives(graph, Operation.Quantity).Gradient(root));

        Assert.Equal((1, 8), (quantity, new Interpreter(graph) { Variables = [7] }.EvaluateAll()[node]));
    }

    [Fact]
    public void A_deep_chain_of_shared_nodes_grows_the_graph_in_proportion()
    {
        const int Depth = 100_000;
        var graph = new ExpressionGraph();
        int root = graph.Variable(0);
        for (int i = 0; i < Depth; i++)
        {
            root = graph.Multiply(graph.Constant(0.5), graph.Sum(root, root));
        }

        Assert.Equal([1], Slopes(graph, root, [3]));
        Assert.InRange(graph.Count, 3 * Depth, 6 * Depth);
    }

    private static double[] Slopes(ExpressionGraph graph, int root, double[] point)
    {
        PartialDerivative[] gradient = new Derivatives(graph).Gradient(root);
        Interpreter values = new Interpreter(graph) { Variables = point }.EvaluateAll();
        return Array.ConvertAll(gradient, partial => values[partial.Node]);
    }

    private static void AssertAgreement(Operation[] operations, Func<Derivatives, int, int> choose)
    {
        (int compared, int undefined) = (0, 0);
        for (int seed = 0; seed < 2500; seed++)
        {
            var random = new RandomExpressions(seed, Variables) { Operations = operations };
            var derivatives = new Derivatives(random.Graph);
            int root = choose(derivatives, random.Next());
            Dictionary<int, int> gradient = derivatives.Gradient(root).ToDictionary(it => it.Index, it => it.Node);
            double[] point = random.Point(Variables);
            var values = new Interpreter(random.Graph) { Variables = point, Inputs = random.Point(2) };
            for (int variable = 0; variable < Variables; variable++)
            {
                double slope = gradient.TryGetValue(variable, out int node) ? values.EvaluateAll()[node] : 0;
                double left = Difference(values, root, variable, -1);
                double right = Difference(values, root, variable, 1);

                // Both sides must agree, or the point is near a kink, a jump or a pole.
                double tolerance = 1e-4 * (1 + Math.Abs(left));
                if (Math.Abs(left - right) < tolerance && IsModerate(values.EvaluateAll(), random.Graph, root))
                {
                    Assert.False(Math.Abs(slope - left) > 2 * tolerance, $"Seed {seed}: {slope}, not {left}.");
                    undefined += double.IsNaN(slope) ? 1 : 0;
                    compared += slope != 0 ? 1 : 0;
                }
            }
        }

        Assert.InRange(compared, 1000, int.MaxValue);

        // The root of an expression that is constantly zero has a difference, but no slope by the chain rule.
        Assert.InRange(undefined, 0, compared / 30);
    }

    // A huge part would swallow the step of a difference.
    private static bool IsModerate(Interpreter values, ExpressionGraph graph, int root) =>
        !new GraphWalker(graph).Under([root]).ToArray().Any(node => Math.Abs(values[node]) > 1e4);

    private static double Difference(Interpreter values, int root, int variable, int side)
    {
        (double middle, double step) = (values.Variables[variable], side * 1e-6);
        values.Variables[variable] = middle + step;
        double moved = values.EvaluateAll()[root];
        values.Variables[variable] = middle;
        return (moved - values.EvaluateAll()[root]) / step;
    }
}
