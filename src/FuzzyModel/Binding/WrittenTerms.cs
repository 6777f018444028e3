using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

/// <summary><paramref name="IsWritten"/> is false if no number in the source multiplies the variable.</summary>
internal readonly record struct WrittenTerm(int Variable, double Coefficient, bool IsWritten);

/// <summary>
/// The terms of a crisp linear model's expressions, with whether the modeller wrote each coefficient.
/// </summary>
internal sealed class WrittenTerms
{
    private readonly ExpressionGraph _graph;
    private readonly LinearCollector _collector;
    private readonly GraphWalker _walker;

    public WrittenTerms(FlatModel model)
    {
        _graph = model.Graph;
        _walker = new GraphWalker(_graph);
        var problem = new CrispProblem(_graph, new bool[model.Variables.Count], 0, 0, []);
        _collector = new LinearCollector(problem, new ProblemData([], [], []), new Linearity(_graph));
    }

    public (List<WrittenTerm> Terms, double Constant) Of(int node, int? minus)
    {
        LinearForm form = _collector.Collect(node, minus);
        HashSet<int> scaled = ScaledVariables(minus is null ? [node] : [node, minus.Value]);
        return (
            [.. form.Terms
                .Select(term => new WrittenTerm(term.Variable, term.Coefficient, scaled.Contains(term.Variable)))],
            form.Constant);
    }

    private HashSet<int> ScaledVariables(int[] roots)
    {
        ReadOnlySpan<int> nodes = _walker.Under(roots);
        HashSet<int> scaledNodes = [], variables = [];
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            Operation operation = _graph.OperationOf(nodes[i]);
            if (operation is Operation.Multiply or Operation.Divide || scaledNodes.Contains(nodes[i]))
            {
                scaledNodes.UnionWith(_graph.OperandsOf(nodes[i]).ToArray());
                if (operation == Operation.Variable)
                {
                    variables.Add(_graph.IndexOf(nodes[i]));
                }
            }
        }

        return variables;
    }
}
