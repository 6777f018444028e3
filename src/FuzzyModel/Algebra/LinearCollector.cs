namespace FuzzyModel.Algebra;

/// <summary>
/// Turns affine nodes into terms. A weight flows from the root down to the variables and passes each node once,
/// however many paths lead to it.
/// </summary>
internal sealed class LinearCollector(CrispProblem problem, ProblemData data, Linearity linearity)
{
    // A walk is wasteful if it passes many more nodes than it yields terms.
    private const int NodesPerTerm = 8;
    private const int NodesForFree = 64;

    private readonly ExpressionGraph _graph = problem.Graph;
    private readonly LinearFormBuilder _sum = new(problem.VariableCount);

    // A constant node's value, or the weight that has reached a node that varies.
    private readonly double[] _numbers = linearity.ConstantValues(data.Inputs);
    private readonly bool[] _isListed = new bool[problem.Graph.Count];
    private readonly List<int> _order = [];
    private readonly List<int> _path = [];
    private readonly List<int> _nextOperands = [];
    private readonly Dictionary<int, LinearForm> _remembered = [];
    private int _deepest;
    private int _halfwayDown;

    /// <summary>The terms of a node, or of the difference of two. Undefined numbers come out as NaN.</summary>
    public LinearForm Collect(int node, int? minus = null)
    {
        LinearForm form = Walk(node, minus);

        // Rows that hang off one long chain of lets would each walk all of it. This halves the way for the next.
        if (_order.Count > NodesForFree + (NodesPerTerm * (long)form.Terms.Length))
        {
            int halfway = _halfwayDown;
            _remembered[halfway] = Walk(halfway, minus: null);
        }

        return form;
    }

    private LinearForm Walk(int root, int? minus)
    {
        _order.Clear();
        _deepest = 0;
        Start(root, 1);
        if (minus is { } subtracted)
        {
            Start(subtracted, -1);
        }

        for (int position = _order.Count - 1; position >= 0; position--)
        {
            PassDown(_order[position]);
        }

        foreach (int node in _order)
        {
            Gather(node);
            (_numbers[node], _isListed[node]) = (0, false);
        }

        return _sum.Finish();
    }

    // Lists the nodes under the root that vary, each after its operands.
    private void Start(int root, double weight)
    {
        Give(root, weight);
        Enter(root);
        while (_path.Count > 0)
        {
            int top = _path.Count - 1;
            ReadOnlySpan<int> operands = OperandsInUse(_path[top]);
            int next = _nextOperands[top];
            while (next < operands.Length && _path.Count == top + 1)
            {
                Enter(operands[next++]);
            }

            _nextOperands[top] = next;
            if (_path.Count == top + 1)
            {
                _order.Add(_path[top]);
                _path.RemoveAt(top);
                _nextOperands.RemoveAt(top);
            }
        }
    }

    private void Enter(int node)
    {
        if (linearity.IsConstant(node) || _isListed[node])
        {
            return;
        }

        _isListed[node] = true;
        _path.Add(node);
        _nextOperands.Add(0);
        if (_path.Count > _deepest)
        {
            (_deepest, _halfwayDown) = (_path.Count, _path[(_path.Count - 1) / 2]);
        }
    }

    private ReadOnlySpan<int> OperandsInUse(int node)
    {
        ReadOnlySpan<int> operands = Remembered(node) is null ? _graph.OperandsOf(node) : [];
        return _graph.OperationOf(node) == Operation.If && !operands.IsEmpty
            ? operands.Slice(_numbers[operands[0]] != 0 ? 1 : 2, 1)
            : operands;
    }

    private LinearForm? Remembered(int node) => _remembered.Count == 0 ? null : _remembered.GetValueOrDefault(node);

    private void PassDown(int node)
    {
        ReadOnlySpan<int> operands = OperandsInUse(node);
        double weight = _numbers[node];
        switch (operands.IsEmpty ? Operation.Variable : _graph.OperationOf(node))
        {
            case Operation.Multiply:
                int factor = linearity.IsConstant(operands[0]) ? 0 : 1;
                Give(operands[1 - factor], weight * _numbers[operands[factor]]);
                break;
            case Operation.Divide:
                Give(operands[0], Interpreter.Apply(Operation.Divide, weight, _numbers[operands[1]]));
                break;
            case Operation.Negate:
                Give(operands[0], -weight);
                break;
            case Operation.Power:
                // The exponent is 0 or 1.
                Give(operands[0], weight * _numbers[operands[1]]);
                _sum.AddConstant(weight * (1 - _numbers[operands[1]]));
                break;
            case Operation.If when double.IsNaN(_numbers[_graph.OperandsOf(node)[0]]):
                _sum.AddConstant(double.NaN);
                break;
            default:
                foreach (int operand in operands)
                {
                    Give(operand, weight);
                }

                break;
        }
    }

    private void Give(int node, double weight)
    {
        if (linearity.IsConstant(node))
        {
            _sum.AddConstant(weight * _numbers[node]);
        }
        else
        {
            _numbers[node] = LinearFormBuilder.Merge(_numbers[node], weight);
        }
    }

    private void Gather(int node)
    {
        if (_graph.OperationOf(node) == Operation.Variable)
        {
            _sum.Add(_graph.IndexOf(node), _numbers[node]);
        }
        else if (Remembered(node) is { } form)
        {
            _sum.Add(form, _numbers[node]);
        }
    }
}
