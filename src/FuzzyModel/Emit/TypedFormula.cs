using System.Linq.Expressions;
using FuzzyModel.Algebra;
using static System.Linq.Expressions.Expression;

namespace FuzzyModel.Emit;

/// <summary>
/// One node of a graph as a delegate that takes the variables as its arguments, for use on any thread.
/// </summary>
internal static class TypedFormula
{
    public static TDelegate Compile<TDelegate>(ExpressionGraph graph, int root, int arity, Action poll)
        where TDelegate : Delegate
    {
        ParameterExpression[] arguments = [.. Enumerable.Range(0, arity).Select(_ => Parameter(typeof(double)))];
        var kernel = new KernelGraph(graph, [root]);
        Expression body = kernel.FitsOneMethod
            ? Inline(kernel, arguments)
            : Through(new Pool(Kernel.Compile(graph, [root], poll), arity), arguments);
        return Lambda<TDelegate>(body, arguments).Compile();
    }

    private static BlockExpression Inline(KernelGraph kernel, ParameterExpression[] arguments)
    {
        (ExpressionGraph graph, Interpreter constants) = (kernel.Graph, kernel.Invariants([]));
        var locals = kernel.Computed.ToDictionary(node => node, _ => Variable(typeof(double)));
        IEnumerable<Expression> steps = kernel.Computed.Select(node => Assign(
            locals[node],
            ShapeEmitter<double>.Apply(
                graph.OperationOf(node), Array.ConvertAll(graph.OperandsOf(node).ToArray(), ValueOf))));
        return Block(locals.Values, [.. steps, ValueOf(kernel.Outputs[0])]);

        Expression ValueOf(int node) => !kernel.Varies[node] ? Constant(constants[node])
            : locals.TryGetValue(node, out ParameterExpression? local) ? local
            : arguments[graph.IndexOf(node)];
    }

    private static BlockExpression Through(Pool pool, ParameterExpression[] arguments)
    {
        ParameterExpression scratch = Variable(typeof(Scratch));
        Expression variables = Property(scratch, nameof(Scratch.Variables));
        return Block(
            [scratch],
            [
                Assign(scratch, Call(Constant(pool), nameof(Pool.Take), null)),
                .. arguments.Select((argument, index) => Assign(ArrayAccess(variables, Constant(index)), argument)),
                Call(Constant(pool), nameof(Pool.EvaluateAndReturn), null, scratch),
            ]);
    }

    private sealed record Scratch(KernelInstance Code, double[] Variables, double[] Results);

    /// <summary>Gives each running call its own memory, also where a host's function calls the formula again.</summary>
    private sealed class Pool(Kernel kernel, int arity)
    {
        private readonly Stack<Scratch> _idle = [];
        private readonly Lock _gate = new();

        public Scratch Take()
        {
            lock (_gate)
            {
                return _idle.TryPop(out Scratch? idle)
                    ? idle
                    : new(kernel.CreateInstance([]), new double[arity], new double[1]);
            }
        }

        public double EvaluateAndReturn(Scratch scratch)
        {
            scratch.Code.Evaluate(scratch.Variables, scratch.Results);
            lock (_gate)
            {
                _idle.Push(scratch);
                return scratch.Results[0];
            }
        }
    }
}
