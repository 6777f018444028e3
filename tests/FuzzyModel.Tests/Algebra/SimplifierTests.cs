using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Algebra;

public sealed class SimplifierTests
{
    [Fact]
    public void Simplified_expressions_keep_their_values_and_their_undefined_points()
    {
        // Rounding may tip a jump, or be blown up by a steep function, so a rare difference is no fault.
        int differences = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            var random = new RandomExpressions(seed);
            var problem = new CrispProblem(random.Graph, new bool[3], 2, random.Next(), []);
            double[] point = random.Point(3, edges: true), inputs = random.Point(2);
            double expected = ObjectiveAt(problem, point, inputs);
            double actual = ObjectiveAt(Simplifier.Simplify(problem), point, inputs);
            Assert.Equal(double.IsFinite(expected), double.IsFinite(actual));
            differences += Math.Abs(expected - actual) > 1e-10 * (1 + Math.Abs(expected)) ? 1 : 0;
        }

        Assert.InRange(differences, 0, 3);
    }

    [Fact]
    public void Equal_expressions_are_one_node_and_small_powers_are_products()
    {
        var builder = new SimplifyingBuilder();
        int x = builder.Variable(0), y = builder.Variable(1);
        Assert.Equal(builder.Multiply(x, y), builder.Multiply(builder.Variable(1), builder.Variable(0)));
        Assert.Equal(builder.Multiply(x, x), builder.Apply(Operation.Power, x, builder.Constant(2)));
        Assert.Equal(builder.Apply(Operation.Sqrt, x), builder.Power(x, 0.5));
        Assert.Equal(builder.Scale(-6, x), builder.Negate(builder.Scale(2, builder.Scale(3, x))));
        Assert.Equal(builder.Constant(8), builder.Power(builder.Sum(builder.Constant(1), builder.Constant(1)), 3));
    }

    [Fact]
    public void A_chain_of_sums_becomes_one_sum_and_dead_nodes_go()
    {
        const int terms = 100_000;
        var graph = new ExpressionGraph();
        int sum = graph.Variable(0);
        for (int i = 1; i < terms; i++)
        {
            sum = graph.Sum(graph.Variable(i), sum);
            graph.Constant(i);
        }

        CrispProblem simple = Simplifier.Simplify(new CrispProblem(graph, new bool[terms], 0, sum, []));
        Assert.Equal((terms + 1, terms), (simple.Graph.Count, simple.Graph.OperandsOf(simple.Objective).Length));
    }

    [Fact]
    public void Shared_sums_are_not_expanded()
    {
        var graph = new ExpressionGraph();
        int doubled = graph.Variable(0);
        for (int i = 0; i < 200; i++)
        {
            doubled = graph.Sum(doubled, doubled);
        }

        CrispProblem simple = Simplifier.Simplify(new CrispProblem(graph, [false], 0, doubled, []));
        Assert.Equal(Math.Pow(2, 200), ObjectiveAt(simple, [1], []));
    }

    private static double ObjectiveAt(CrispProblem problem, double[] point, double[] inputs) =>
        new Interpreter(problem.Graph) { Variables = point, Inputs = inputs }.EvaluateAll()[problem.Objective];
}
