using System.Runtime.InteropServices;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>
/// Arithmetic on values that are no texts: worked out if all are crisp constants, else put in the graph.
/// </summary>
internal sealed class TermBuilder(ExpressionGraph graph, QuantityTable quantities, WorkMeter meter)
{
    // The operands of all nodes still being collected, innermost last.
    private readonly List<int> _pending = [];

    public int PendingCount => _pending.Count;

    public int NodeOf(Value value) => value.Kind switch
    {
        ValueKind.Number => graph.Constant(value.Number),
        ValueKind.Fuzzy => quantities.LeafOf(value),
        _ => value.Id,
    };

    /// <summary>A node for the value, to use many times over.</summary>
    public Value Shared(Value value) => Value.OfNode(NodeOf(value), value.IsFuzzy);

    public Value Apply(Operation operation, Value operand, in SourceSpan place)
    {
        if (operand.IsNumber)
        {
            return Fold(operation, [operand.Number], place);
        }

        meter.AddOperation(operands: 1);
        return Value.OfNode(graph.Apply(operation, NodeOf(operand)), operand.IsFuzzy);
    }

    public Value Apply(Operation operation, Value left, Value right, in SourceSpan place)
    {
        if (left.IsNumber && right.IsNumber)
        {
            return Fold(operation, [left.Number, right.Number], place);
        }

        if (operation is Operation.Divide or Operation.Mod && right is { IsNumber: true, Number: 0 })
        {
            throw new BindingException(Catalog.DivisionByZero(place));
        }

        meter.AddOperation(operands: 2);
        return Value.OfNode(graph.Apply(operation, NodeOf(left), NodeOf(right)), left.IsFuzzy || right.IsFuzzy);
    }

    public Value Choose(Value condition, Value then, Value otherwise)
    {
        if (condition.IsNumber)
        {
            return condition.Number != 0 ? then : otherwise;
        }

        meter.AddOperation(operands: 3);
        int node = graph.Apply(Operation.If, NodeOf(condition), NodeOf(then), NodeOf(otherwise));
        return Value.OfNode(node, condition.IsFuzzy || then.IsFuzzy || otherwise.IsFuzzy);
    }

    public Value Call(ExternalFunction function, Value[] arguments, in SourceSpan place)
    {
        if (Array.TrueForAll(arguments, argument => argument.IsNumber))
        {
            double[] numbers = Array.ConvertAll(arguments, argument => argument.Number);
            double result = function.Invoke(numbers);
            return double.IsFinite(result)
                ? Value.Of(result)
                : throw new BindingException(Catalog.Undefined(place, Written(function.Name, numbers)));
        }

        meter.AddOperation(arguments.Length);
        int node = graph.Call(function, Array.ConvertAll(arguments, NodeOf));
        return Value.OfNode(node, Array.Exists(arguments, argument => argument.IsFuzzy));
    }

    public void Push(Value operand)
    {
        meter.AddTerms(1);
        _pending.Add(NodeOf(operand));
    }

    /// <summary>
    /// The operation on all that was pushed since <see cref="PendingCount"/> was <paramref name="start"/>.
    /// </summary>
    public int Collect(Operation operation, int start)
    {
        ReadOnlySpan<int> operands = CollectionsMarshal.AsSpan(_pending)[start..];
        int node = operands.Length == 1 ? operands[0] : graph.Apply(operation, operands);
        CollectionsMarshal.SetCount(_pending, start);
        return node;
    }

    private static Value Fold(Operation operation, ReadOnlySpan<double> operands, in SourceSpan place)
    {
        double result = Interpreter.Apply(operation, operands);
        return double.IsFinite(result)
            ? Value.Of(result)
            : throw new BindingException(Fault(operation, operands, place));
    }

    private static Diagnostic Fault(Operation operation, ReadOnlySpan<double> operands, SourceSpan place) =>
        operation switch
        {
            _ when double.IsInfinity(Interpreter.Apply(operation, operands)) => Catalog.Overflow(place),
            Operation.Divide or Operation.Mod => Catalog.DivisionByZero(place),
            Operation.Power => Catalog.UndefinedPower(place, operands[0], operands[1]),
            _ => Catalog.Undefined(place, Written(ExpressionPrinter.FunctionName(operation), operands.ToArray())),
        };

    private static string Written(string function, double[] arguments) =>
        $"{function}({string.Join(", ", arguments.Select(NumberText.Rounded))})";
}
