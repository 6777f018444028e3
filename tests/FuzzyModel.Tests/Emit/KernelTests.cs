using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Tests.Algebra;

namespace FuzzyModel.Tests.Emit;

public sealed class KernelTests
{
    [Theory]
    [InlineData(150, 3)]
    [InlineData(3, 600)]
    public void Kernels_agree_exactly_with_the_interpreter(int graphs, int outputCount)
    {
        for (int seed = 0; seed < graphs; seed++)
        {
            var random = new RandomExpressions(seed);
            int[] outputs = [.. Enumerable.Range(0, outputCount).Select(_ => random.Next())];
            double[] inputs = random.Point(2), results = new double[outputCount];
            KernelInstance kernel = Kernel.Compile(random.Graph, outputs).CreateInstance(inputs);
            for (int trial = 0; trial < 10; trial++)
            {
                double[] point = random.Point(3, edges: true);
                var expected = new Interpreter(random.Graph) { Variables = point, Inputs = inputs }.EvaluateAll();
                kernel.Evaluate(point, results);
                Assert.Equal(outputs.Select(output => expected[output]), results);
            }
        }
    }

    [Fact]
    public void A_long_family_is_a_few_loops_that_allocate_nothing()
    {
        const int terms = 100_000;
        (ExpressionGraph graph, int sum) = SquaredDistances(terms, centre: 1);
        int before = DelegateCache.EmittedOnThisThread;
        KernelInstance kernel = Kernel.Compile(graph, [sum]).CreateInstance([]);
        Assert.InRange(DelegateCache.EmittedOnThisThread - before, 0, 8);

        double[] point = [.. Enumerable.Repeat(4.0, terms)], result = [0];
        kernel.Evaluate(point, result);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        kernel.Evaluate(point, result);
        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(9.0 * terms, result[0]);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(200_000)]
    public void A_deep_chain_needs_no_deep_stack(int depth)
    {
        var graph = new ExpressionGraph();
        int node = graph.Variable(0);
        for (int i = 0; i < depth; i++)
        {
            node = graph.Sum(graph.Apply(Operation.Abs, node), graph.Constant(1));
        }

        double[] result = [0];
        var thread = new Thread(() => Kernel.Compile(graph, [node]).CreateInstance([]).Evaluate([-2], result), 1 << 20);
        thread.Start();
        thread.Join();
        Assert.Equal(depth + 2, result[0]);
    }

    [Fact]
    public void New_numbers_need_no_new_code()
    {
        (ExpressionGraph first, int sum) = SquaredDistances(5, centre: 1);
        Kernel.Compile(first, [sum]);
        int before = DelegateCache.EmittedOnThisThread;
        (ExpressionGraph second, sum) = SquaredDistances(5, centre: 7);
        double[] result = [0];
        Kernel.Compile(second, [sum]).CreateInstance([]).Evaluate(new double[5], result);
        Assert.Equal((before, 5 * 49.0), (DelegateCache.EmittedOnThisThread, result[0]));
    }

    [Fact]
    public void Compiling_stops_when_the_poll_throws()
    {
        (ExpressionGraph graph, int sum) = SquaredDistances(50_000, centre: 1);
        int polls = 0;
        Assert.Throws<OperationCanceledException>(() => Kernel.Compile(
            graph, [sum], () => new CancellationToken(++polls > 3).ThrowIfCancellationRequested()));
    }

    private static (ExpressionGraph Graph, int Sum) SquaredDistances(int terms, double centre)
    {
        var graph = new ExpressionGraph();
        int[] squares =
        [
            .. Enumerable.Range(0, terms)
                .Select(i => graph.Subtract(graph.Variable(i), graph.Constant(centre)))
                .Select(distance => graph.Multiply(distance, distance)),
        ];
        return (graph, graph.Sum(squares));
    }
}
