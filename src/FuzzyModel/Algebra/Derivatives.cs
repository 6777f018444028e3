namespace FuzzyModel.Algebra;

/// <summary>The derivative of an expression by one variable or quantity, as a node.</summary>
internal readonly record struct PartialDerivative(int Index, int Node);

/// <summary>
/// Reverse-mode differentiation that adds its results to the graph, so they can be differentiated again. At a kink
/// it gives the slope of one side, and across a jump zero. Not safe to share between threads.
/// </summary>
/// <param name="graph">Is added to.</param>
/// <param name="leafKind">What to differentiate by: variables or quantities.</param>
internal sealed class Derivatives(ExpressionGraph graph, Operation leafKind = Operation.Variable)
{
    private const int None = -1;

    private readonly GraphWalker _walker = new(graph);
    private readonly DerivativeRules _rules = new(graph);
    private readonly List<(int Node, int Next)> _shares = [];
    private readonly List<int> _terms = [];
    private bool[] _varies = [];
    private bool[] _isInBranch = [];
    private int[] _firstShare = [];
    private int _known;

    /// <summary>
    /// The derivatives that are not plainly zero, by rising index. Time and new nodes are in proportion to the nodes
    /// under the root that vary.
    /// </summary>
    public PartialDerivative[] Gradient(int root)
    {
        CoverNodesUpTo(root);
        _shares.Clear();
        var partials = new List<PartialDerivative>();
        ReadOnlySpan<int> nodes = _walker.Under([root], _varies);
        foreach (int node in nodes)
        {
            (_firstShare[node], _isInBranch[node]) = (None, false);
        }

        AddShare(root, _rules.One);
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            Visit(nodes[i], partials);
        }

        return MergeByIndex(partials);
    }

    private void Visit(int node, List<PartialDerivative> partials)
    {
        if (_firstShare[node] == None)
        {
            return;
        }

        int adjoint = AdjointOf(node);
        Operation operation = graph.OperationOf(node);
        if (operation == leafKind)
        {
            partials.Add(new(graph.IndexOf(node), adjoint));
        }
        else if (operation is Operation.Min or Operation.Max)
        {
            PassToFirstExtreme(node, adjoint);
        }
        else
        {
            PassToOperands(node, adjoint);
        }
    }

    private void PassToOperands(int node, int adjoint)
    {
        Operation operation = graph.OperationOf(node);
        bool needsGuard = _isInBranch[node] && operation is not (Operation.Sum or Operation.Negate or Operation.If);
        for (int position = 0; position < graph.OperandsOf(node).Length; position++)
        {
            int operand = graph.OperandsOf(node)[position];
            if (_varies[operand] && _rules.Share(node, position, adjoint) is { } share)
            {
                // A branch that is not taken has a zero adjoint, but its slope may be undefined.
                AddShare(operand, needsGuard ? _rules.If(adjoint, share, _rules.Zero) : share);
                _isInBranch[operand] |= _isInBranch[node] || operation == Operation.If;
            }
        }
    }

    private void PassToFirstExtreme(int node, int adjoint)
    {
        int[] operands = [.. graph.OperandsOf(node)];
        foreach (int operand in operands.Where(operand => _varies[operand]))
        {
            int isExtreme = graph.Apply(Operation.Equal, operand, node);
            AddShare(operand, _rules.If(isExtreme, adjoint, _rules.Zero));
            adjoint = _rules.If(isExtreme, _rules.Zero, adjoint);
            _isInBranch[operand] |= _isInBranch[node];
        }
    }

    private void AddShare(int node, int share)
    {
        _shares.Add((share, _firstShare[node]));
        _firstShare[node] = _shares.Count - 1;
    }

    private int AdjointOf(int node)
    {
        _terms.Clear();
        for (int share = _firstShare[node]; share != None; share = _shares[share].Next)
        {
            _terms.Add(_shares[share].Node);
        }

        return _rules.Sum(_terms);
    }

    private PartialDerivative[] MergeByIndex(List<PartialDerivative> partials)
    {
        partials.Sort((a, b) => (a.Index, a.Node).CompareTo((b.Index, b.Node)));
        var merged = new List<PartialDerivative>(partials.Count);
        _terms.Clear();
        for (int i = 0; i < partials.Count; i++)
        {
            _terms.Add(partials[i].Node);
            if (i + 1 == partials.Count || partials[i + 1].Index != partials[i].Index)
            {
                merged.Add(new(partials[i].Index, _rules.Sum(_terms)));
                _terms.Clear();
            }
        }

        return [.. merged];
    }

    private void CoverNodesUpTo(int root)
    {
        if (_varies.Length <= root)
        {
            int capacity = Math.Max(graph.Count, 2 * _varies.Length);
            Array.Resize(ref _varies, capacity);
            (_firstShare, _isInBranch) = (new int[capacity], new bool[capacity]);
        }

        for (; _known <= root; _known++)
        {
            _varies[_known] = graph.OperationOf(_known) == leafKind;
            foreach (int operand in graph.OperandsOf(_known))
            {
                _varies[_known] |= _varies[operand];
            }
        }
    }
}
