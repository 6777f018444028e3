using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>Finds how each quantity pulls on a side, by reverse-mode differentiation in interval arithmetic.</summary>
internal sealed class UseFinder(Outline outline, Interval[] ranges)
{
    private readonly ExpressionGraph _graph = outline.Model.Graph;
    private readonly GraphWalker _walker = new(outline.Model.Graph);
    private readonly OperandSlopes _slopes = new(outline.Model.Graph, ranges);
    private readonly Interval[] _adjoints = new Interval[outline.Model.Graph.Count];
    private readonly bool[] _jumps = new bool[outline.Model.Graph.Count];
    private readonly int[] _firstLeaf = NoLeaves(outline.Model.Quantities.Count);
    private readonly HashSet<int> _targets = [];
    private readonly List<int> _leaves = [];

    public void AddUses(int sideIndex, List<Use> uses)
    {
        Side side = outline.Sides[sideIndex];
        FindTargets(side, outline.StatementOf(sideIndex));
        ReadOnlySpan<int> nodes = _walker.Under(side.Roots, outline.HoldsQuantity);
        foreach (int node in nodes)
        {
            (_adjoints[node], _jumps[node]) = (default, false);
        }

        Accumulate(side.Left, Interval.Point(side.AtMost ? 1 : -1), jumps: false);
        if (side.Right is { } right)
        {
            Accumulate(right, Interval.Point(side.AtMost ? -1 : 1), jumps: false);
        }

        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            Propagate(nodes[i]);
        }

        Collect(nodes, uses);
    }

    private static int[] NoLeaves(int count)
    {
        int[] leaves = new int[count];
        Array.Fill(leaves, -1);
        return leaves;
    }

    private void FindTargets(Side side, Statement statement)
    {
        _targets.Clear();
        if (statement.Kind != StatementKind.Goal)
        {
            return;
        }

        foreach (int node in _walker.Under([side.Right!.Value], outline.HoldsQuantity))
        {
            if (_graph.OperationOf(node) == Operation.Quantity)
            {
                _targets.Add(_graph.IndexOf(node));
            }
        }
    }

    private void Propagate(int node)
    {
        ReadOnlySpan<int> operands = _graph.OperandsOf(node);
        for (int position = 0; position < operands.Length; position++)
        {
            if (outline.HoldsQuantity[operands[position]])
            {
                Interval slope = _slopes.RisksDomain(node, position)
                    ? Interval.Everything
                    : IntervalArithmetic.Multiply(_adjoints[node], _slopes.Of(node, position));
                Accumulate(operands[position], slope, _jumps[node] || _slopes.Jumps(node, position));
            }
        }
    }

    private void Accumulate(int node, Interval slope, bool jumps)
    {
        _adjoints[node] = IntervalArithmetic.Apply(Operation.Sum, _adjoints[node], slope);
        _jumps[node] |= jumps;
    }

    private void Collect(ReadOnlySpan<int> nodes, List<Use> uses)
    {
        _leaves.Clear();
        foreach (int node in nodes)
        {
            if (_graph.OperationOf(node) != Operation.Quantity)
            {
                continue;
            }

            ref int first = ref _firstLeaf[_graph.IndexOf(node)];
            if (first < 0)
            {
                _leaves.Add(first = node);
            }
            else
            {
                Accumulate(first, _adjoints[node], _jumps[node]);
            }
        }

        foreach (int leaf in _leaves)
        {
            int quantity = _graph.IndexOf(leaf);
            Interval slope = ranges[leaf].Width == 0 ? default : _adjoints[leaf];
            Pull pull = (slope.High > 0 ? Pull.Down : Pull.None) | (slope.Low < 0 ? Pull.Up : Pull.None);
            uses.Add(new Use(quantity, pull, _targets.Contains(quantity), _jumps[leaf]));
            _firstLeaf[quantity] = -1;
        }
    }
}
