using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>Rewrites expressions to be cheaper to evaluate. Values change by rounding at most.</summary>
internal sealed class Simplifier
{
    private const int NodesBetweenPolls = 1 << 14;

    private readonly ExpressionGraph _source;
    private readonly SimplifyingBuilder _builder;
    private readonly int[] _image;

    // A sum or negation whose only use is as a term of a sum: it dissolves into that sum.
    private readonly bool[] _dissolves;
    private readonly List<int> _operands = [];
    private readonly Stack<(int Node, bool Negated)> _pending = new();

    private Simplifier(ExpressionGraph source, SimplifyingBuilder builder) =>
        (_source, _builder, _image, _dissolves) = (source, builder, new int[source.Count], new bool[source.Count]);

    /// <summary>The same variables, inputs and rows on a graph that holds only what they reach.</summary>
    /// <param name="problem">Left as it is.</param>
    /// <param name="poll">Called now and then; it may throw to stop the work.</param>
    public static CrispProblem Simplify(CrispProblem problem, Action? poll = null)
    {
        int[] roots = new int[(2 * problem.Rows.Count) + 1];
        for (int row = 0; row < problem.Rows.Count; row++)
        {
            (roots[2 * row], _, roots[(2 * row) + 1]) = problem.Rows[row];
        }

        roots[^1] = problem.Objective;
        var builder = new SimplifyingBuilder();
        roots = Import(problem.Graph, roots, builder, poll);
        ExpressionGraph graph = GraphCopier.Reachable(builder.Graph, roots);
        Row[] rows = [.. problem.Rows.Select((row, i) => new Row(roots[2 * i], row.Relation, roots[(2 * i) + 1]))];
        return problem with { Graph = graph, Objective = roots[^1], Rows = rows };
    }

    /// <summary>Builds the roots again in <paramref name="builder"/>, with nested sums flattened.</summary>
    /// <returns>The new node of each root.</returns>
    public static int[] Import(
        ExpressionGraph source, ReadOnlySpan<int> roots, SimplifyingBuilder builder, Action? poll = null)
    {
        var simplifier = new Simplifier(source, builder);
        ReadOnlySpan<int> nodes = new GraphWalker(source).Under(roots);
        simplifier.FindDissolving(nodes, roots);
        for (int i = 0; i < nodes.Length; i++)
        {
            if (i % NodesBetweenPolls == 0)
            {
                poll?.Invoke();
            }

            simplifier.Rebuild(nodes[i]);
        }

        return Array.ConvertAll(roots.ToArray(), root => simplifier._image[root]);
    }

    private void FindDissolving(ReadOnlySpan<int> nodes, ReadOnlySpan<int> roots)
    {
        int[] uses = _source.CountUses(roots, nodes);
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            if (_dissolves[nodes[i]] || _source.OperationOf(nodes[i]) == Operation.Sum)
            {
                foreach (int term in _source.OperandsOf(nodes[i]))
                {
                    bool isAdditive = _source.OperationOf(term) is Operation.Sum or Operation.Negate;
                    _dissolves[term] = isAdditive && uses[term] == 1;
                }
            }
        }
    }

    private void Rebuild(int node)
    {
        if (_dissolves[node])
        {
            return;
        }

        _operands.Clear();
        PushOperands(node, negated: false);
        while (_pending.TryPop(out var next))
        {
            if (_dissolves[next.Node])
            {
                PushOperands(next.Node, next.Negated ^ (_source.OperationOf(next.Node) == Operation.Negate));
            }
            else
            {
                _operands.Add(next.Negated ? _builder.Negate(_image[next.Node]) : _image[next.Node]);
            }
        }

        _image[node] = _builder.ApplyLike(_source, node, CollectionsMarshal.AsSpan(_operands));
    }

    private void PushOperands(int node, bool negated)
    {
        ReadOnlySpan<int> operands = _source.OperandsOf(node);
        for (int i = operands.Length - 1; i >= 0; i--)
        {
            _pending.Push((operands[i], negated));
        }
    }
}
