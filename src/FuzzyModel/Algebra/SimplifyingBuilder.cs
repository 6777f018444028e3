using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>
/// Builds a graph in which equal expressions are one node, constants are folded and small powers are products.
/// What is undefined stays undefined, so <c>0*log(x)</c> is not folded. A constant factor is the first operand.
/// </summary>
internal sealed class SimplifyingBuilder
{
    private const int LargestExpandedPower = 16;

    private readonly NodeTable _nodes = new();
    private readonly List<int> _terms = [];

    public ExpressionGraph Graph => _nodes.Graph;

    public int Constant(double value) => _nodes.Constant(value);

    public int Variable(int index) => _nodes.Leaf(Operation.Variable, index);

    public bool IsConstant(int node, out double value)
    {
        bool isConstant = Graph.OperationOf(node) == Operation.Constant;
        value = isConstant ? Graph.ValueOf(node) : double.NaN;
        return isConstant;
    }

    /// <summary>A node of <paramref name="source"/>, which may be a leaf, on operands of this graph.</summary>
    public int ApplyLike(ExpressionGraph source, int node, ReadOnlySpan<int> operands) =>
        source.OperationOf(node) switch
        {
            Operation.Constant => Constant(source.ValueOf(node)),
            Operation.Variable or Operation.Quantity or Operation.Input =>
                _nodes.Leaf(source.OperationOf(node), source.IndexOf(node)),
            Operation.Call => Call(source.FunctionOf(node), operands),
            var operation => Apply(operation, operands),
        };

    public int Call(ExternalFunction function, params ReadOnlySpan<int> operands) => _nodes.Call(function, operands);

    public int Apply(Operation operation, params ReadOnlySpan<int> operands) => operation switch
    {
        Operation.Sum => Sum(operands),
        _ when AreConstant(operands) => Folded(operation, operands),
        Operation.Negate => Negate(operands[0]),
        Operation.Multiply => Multiply(operands[0], operands[1]),
        Operation.Divide when IsConstant(operands[1], out double divisor) && divisor == 1 => operands[0],
        Operation.Power when IsConstant(operands[1], out double exponent) => Power(operands[0], exponent),
        Operation.Min or Operation.Max when operands.Length == 1 => operands[0],
        Operation.If when IsConstant(operands[0], out double condition) =>
            double.IsNaN(condition) ? operands[0] : operands[condition != 0 ? 1 : 2],
        _ => _nodes.Apply(operation, operands),
    };

    /// <summary>Sums among the terms are left whole, since others may share them.</summary>
    public int Sum(params ReadOnlySpan<int> terms)
    {
        _terms.Clear();
        double constant = 0;
        foreach (int term in terms)
        {
            if (IsConstant(term, out double value))
            {
                constant += value;
            }
            else
            {
                _terms.Add(term);
            }
        }

        if (constant != 0 || _terms.Count == 0)
        {
            _terms.Add(Constant(constant));
        }

        return _terms.Count == 1 ? _terms[0] : _nodes.Apply(Operation.Sum, CollectionsMarshal.AsSpan(_terms));
    }

    public int Divide(int numerator, int denominator) => Apply(Operation.Divide, numerator, denominator);

    public int Negate(int operand) =>
        IsConstant(operand, out double value) ? Constant(-value)
        : Graph.OperationOf(operand) == Operation.Negate ? Graph.OperandsOf(operand)[0]
        : IsScaled(operand, out double factor, out int rest) ? _nodes.Apply(Operation.Multiply, Constant(-factor), rest)
        : _nodes.Apply(Operation.Negate, operand);

    public int Multiply(int left, int right) =>
        IsConstant(left, out double factor) ? Scale(factor, right)
        : IsConstant(right, out factor) ? Scale(factor, left)
        : _nodes.Apply(Operation.Multiply, Math.Min(left, right), Math.Max(left, right));

    public int Scale(double factor, int operand)
    {
        if (IsConstant(operand, out double value))
        {
            return Constant(factor * value);
        }

        if (Graph.OperationOf(operand) == Operation.Negate)
        {
            (factor, operand) = (-factor, Graph.OperandsOf(operand)[0]);
        }
        else if (IsScaled(operand, out double inner, out int rest) && double.IsNormal(factor * inner))
        {
            (factor, operand) = (factor * inner, rest);
        }

        return factor switch
        {
            1 => operand,
            -1 => Negate(operand),
            0 when Graph.OperationOf(operand) == Operation.Variable => Constant(0),
            _ => _nodes.Apply(Operation.Multiply, Constant(factor), operand),
        };
    }

    public int Power(int operand, double exponent) => exponent switch
    {
        _ when IsConstant(operand, out _) => Folded(Operation.Power, [operand, Constant(exponent)]),
        0.5 => _nodes.Apply(Operation.Sqrt, operand),
        -0.5 => Divide(Constant(1), Power(operand, 0.5)),
        >= 1 and <= LargestExpandedPower when double.IsInteger(exponent) => WholePower(operand, (int)exponent),
        <= -1 and >= -LargestExpandedPower when double.IsInteger(exponent) =>
            Divide(Constant(1), WholePower(operand, (int)-exponent)),
        _ => _nodes.Apply(Operation.Power, operand, Constant(exponent)),
    };

    private int WholePower(int operand, int exponent)
    {
        if (exponent == 1)
        {
            return operand;
        }

        int half = WholePower(operand, exponent / 2);
        int square = Multiply(half, half);
        return exponent % 2 == 0 ? square : Multiply(square, operand);
    }

    private bool IsScaled(int node, out double factor, out int rest)
    {
        bool isProduct = Graph.OperationOf(node) == Operation.Multiply;
        (factor, rest) = (1, isProduct ? Graph.OperandsOf(node)[1] : node);
        return isProduct && IsConstant(Graph.OperandsOf(node)[0], out factor);
    }

    private bool AreConstant(ReadOnlySpan<int> operands)
    {
        foreach (int operand in operands)
        {
            if (!IsConstant(operand, out _))
            {
                return false;
            }
        }

        return true;
    }

    private int Folded(Operation operation, ReadOnlySpan<int> operands) =>
        Constant(Interpreter.Apply(operation, Array.ConvertAll(operands.ToArray(), Graph.ValueOf)));
}
