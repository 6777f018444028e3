using FuzzyModel.Algebra;
using FuzzyModel.Emit;

namespace FuzzyModel.Tests.Emit;

// Alone, because it pushes out the delegates that other tests count on finding.
[CollectionDefinition(nameof(DelegateCacheTests), DisableParallelization = true)]
[Collection(nameof(DelegateCacheTests))]
public sealed class DelegateCacheTests
{
    [Fact]
    public void Holds_a_bounded_number_of_delegates_and_keeps_those_in_use()
    {
        const int shapes = 1200;
        static void Compile(int variable)
        {
            var graph = new ExpressionGraph();
            Kernel.Compile(graph, [graph.Negate(graph.Variable(variable))]);
        }

        Compile(0);
        int before = DelegateCache.EmittedOnThisThread;
        for (int variable = 1; variable <= shapes; variable++)
        {
            Compile(1000 + variable);
            Compile(0);
        }

        Assert.Equal(shapes, DelegateCache.EmittedOnThisThread - before);
        Assert.InRange(DelegateCache.Count, 1, 1000);
    }
}
