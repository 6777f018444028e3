namespace FuzzyModel.Algebra;

/// <summary>How each node of a graph depends on the variables, whatever the inputs are.</summary>
internal sealed class Linearity
{
    private const int FewOperands = 4;

    private readonly ExpressionGraph _graph;
    private readonly Degree[] _degrees;
    private Interpreter? _withoutInputs;

    public Linearity(ExpressionGraph graph)
    {
        _graph = graph;
        _degrees = new Degree[graph.Count];
        for (int node = 0; node < _degrees.Length; node++)
        {
            _degrees[node] = DegreeOf(node);
        }
    }

    private enum Degree : byte
    {
        Constant,
        Affine,
        Nonlinear,
    }

    /// <summary>Null when the objective and all rows are affine; else the innermost node that is not.</summary>
    public static int? FirstNonlinearNode(CrispProblem problem) =>
        new Linearity(problem.Graph).FirstNonlinear(problem)?.Node;

    /// <summary>As <see cref="FirstNonlinearNode"/>, with the node's row: null for the objective.</summary>
    public (int? Row, int Node)? FirstNonlinear(CrispProblem problem)
    {
        if (!IsAffine(problem.Objective))
        {
            return (null, Innermost(problem.Objective));
        }

        for (int row = 0; row < problem.Rows.Count; row++)
        {
            (int left, _, int right) = problem.Rows[row];
            if (!IsAffine(left) || !IsAffine(right))
            {
                return (row, Innermost(IsAffine(left) ? right : left));
            }
        }

        return null;
    }

    /// <summary>True if the node's value is the same at every point.</summary>
    public bool IsConstant(int node) => _degrees[node] == Degree.Constant;

    public bool IsAffine(int node) => _degrees[node] != Degree.Nonlinear;

    /// <summary>The value of each constant node, and zero for the others.</summary>
    public double[] ConstantValues(double[] inputs)
    {
        double[] values = new double[_degrees.Length];
        for (int node = 0; node < values.Length; node++)
        {
            values[node] = !IsConstant(node) ? 0 : _graph.OperationOf(node) switch
            {
                Operation.Constant => _graph.ValueOf(node),
                Operation.Input when _graph.IndexOf(node) < inputs.Length => inputs[_graph.IndexOf(node)],
                Operation.Input or Operation.Quantity => double.NaN,
                _ => Compute(node, values),
            };
        }

        return values;
    }

    private double Compute(int node, double[] values)
    {
        ReadOnlySpan<int> operands = _graph.OperandsOf(node);
        Span<double> arguments =
            operands.Length <= FewOperands ? stackalloc double[FewOperands] : new double[operands.Length];
        arguments = arguments[..operands.Length];
        for (int index = 0; index < operands.Length; index++)
        {
            arguments[index] = values[operands[index]];
        }

        return _graph.OperationOf(node) == Operation.Call
            ? _graph.FunctionOf(node).Invoke(arguments)
            : Interpreter.Apply(_graph.OperationOf(node), arguments);
    }

    private int Innermost(int node)
    {
        for (int next = 0; next < OperandsInUse(node).Length; next++)
        {
            if (!IsAffine(OperandsInUse(node)[next]))
            {
                (node, next) = (OperandsInUse(node)[next], -1);
            }
        }

        return node;
    }

    private Degree DegreeOf(int node)
    {
        Operation operation = _graph.OperationOf(node);
        if (operation == Operation.Variable)
        {
            return Degree.Affine;
        }

        ReadOnlySpan<int> operands = OperandsInUse(node);
        Degree highest = Degree.Constant;
        foreach (int operand in operands)
        {
            highest = _degrees[operand] > highest ? _degrees[operand] : highest;
        }

        return highest != Degree.Affine || KeepsAffine(operation, operands) ? highest : Degree.Nonlinear;
    }

    private bool KeepsAffine(Operation operation, ReadOnlySpan<int> operands) => operation switch
    {
        Operation.Sum or Operation.Negate => true,
        Operation.Multiply => IsConstant(operands[0]) || IsConstant(operands[1]),
        Operation.Divide => IsConstant(operands[1]),
        Operation.Power => KnownValue(operands[1]) is 0 or 1,
        Operation.Min or Operation.Max => operands.Length == 1,
        Operation.If => operands.Length == 1 || IsConstant(operands[0]),
        _ => false,
    };

    // A branch that no input can bring into play does not count.
    private ReadOnlySpan<int> OperandsInUse(int node)
    {
        ReadOnlySpan<int> operands = _graph.OperandsOf(node);
        return _graph.OperationOf(node) != Operation.If ? operands : KnownValue(operands[0]) switch
        {
            double.NaN => operands,
            0 => operands[2..],
            _ => operands[1..2],
        };
    }

    // NaN for a value that depends on a variable or an input.
    private double KnownValue(int node) =>
        !IsConstant(node) ? double.NaN : (_withoutInputs ??= new Interpreter(_graph).EvaluateAll())[node];
}
