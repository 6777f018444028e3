using System.Runtime.InteropServices;
using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>Writes the code of a <see cref="Shape"/>, and lists the nodes that it loads.</summary>
/// <param name="graph">The expressions.</param>
/// <param name="namesVariables">Variables are read by their index rather than loaded from slots.</param>
internal sealed class ShapeWriter(ExpressionGraph graph, bool namesVariables)
{
    private readonly List<int> _code = [];
    private readonly List<int> _loads = [];

    // Counted over all shapes written, from 1, so that nothing needs clearing between them.
    private readonly int[] _stepOf = new int[graph.Count];
    private int _nextStep = 1;
    private int _firstStep = 1;

    public ReadOnlySpan<int> Code => CollectionsMarshal.AsSpan(_code);

    public ReadOnlySpan<int> Loads => CollectionsMarshal.AsSpan(_loads);

    /// <summary>Starts again with code that computes these nodes in order and then stores the results.</summary>
    public void Write(ReadOnlySpan<int> nodes, ReadOnlySpan<int> results)
    {
        _code.Clear();
        _loads.Clear();
        _firstStep = _nextStep;
        foreach (int node in nodes)
        {
            WriteStep((int)graph.OperationOf(node), graph.OperandsOf(node));
            _stepOf[node] = _nextStep++;
        }

        foreach (int result in results)
        {
            WriteStep(Shape.Store, [result]);
        }
    }

    private void WriteStep(int operation, ReadOnlySpan<int> operands)
    {
        _code.Add(operation);
        _code.Add(operands.Length);
        foreach (int operand in operands)
        {
            if (_stepOf[operand] >= _firstStep)
            {
                _code.Add(_stepOf[operand] - _firstStep);
            }
            else if (namesVariables && graph.OperationOf(operand) == Operation.Variable)
            {
                _code.Add(Shape.Variable(graph.IndexOf(operand)));
            }
            else
            {
                _code.Add(Shape.Load);
                _loads.Add(operand);
            }
        }
    }
}
