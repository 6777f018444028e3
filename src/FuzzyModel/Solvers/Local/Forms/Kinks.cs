using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>How a node that is not smooth bears on an optimum.</summary>
internal enum KinkKind : byte
{
    /// <summary>No kink, or one that the problem pushes away from, so that no optimum rests on it.</summary>
    None,

    /// <summary>The problem always presses on it, so it can be replaced by a variable that bounds its pieces.</summary>
    Pressed,

    /// <summary>Which way it is pushed depends on the point or the inputs.</summary>
    Unclear,

    /// <summary>The root of a sum that can be zero, as a distance is, and that the problem presses on.</summary>
    Cone,

    /// <summary>A comparison or a rounding, whose value jumps.</summary>
    Jump,
}

/// <summary>Classifies the kinks of a problem by passing down the graph which way each node is pushed.</summary>
internal sealed class Kinks
{
    private readonly ExpressionGraph _graph;
    private readonly Push[] _pushes;
    private readonly int[] _counts = new int[(int)KinkKind.Jump + 1];

    /// <param name="problem">A simplified problem.</param>
    /// <param name="inputs">Its inputs, or none if they are not known yet.</param>
    public Kinks(CrispProblem problem, double[] inputs)
    {
        _graph = problem.Graph;
        _pushes = new Push[_graph.Count];
        Varies = _graph.Reaching(Operation.Variable);
        Ranges = IntervalArithmetic.Evaluate(_graph, [], [], Array.ConvertAll(inputs, Interval.Point));
        PassDown(problem);
        for (int node = 0; node < _graph.Count; node++)
        {
            _counts[(int)KindOf(node)]++;
        }
    }

    [Flags]
    private enum Push : byte
    {
        None = 0,
        Down = 1,
        Up = 2,
        Both = Down | Up,
    }

    /// <summary>Whether each node depends on a variable.</summary>
    public bool[] Varies { get; }

    /// <summary>The range of each node, whatever the variables.</summary>
    public Interval[] Ranges { get; }

    public int Pressed => _counts[(int)KinkKind.Pressed];

    public int Unclear => _counts[(int)KinkKind.Unclear];

    public int Jumps => _counts[(int)KinkKind.Jump];

    public KinkKind KindOf(int node) => (_graph.OperationOf(node), _pushes[node]) switch
    {
        _ when !Varies[node] => KinkKind.None,
        (Operation.Abs or Operation.Max or Operation.Min, Push.Both) => KinkKind.Unclear,
        (Operation.Abs or Operation.Max, Push.Down) or (Operation.Min, Push.Up) => KinkKind.Pressed,
        (Operation.Sqrt, Push.Down) when CanVanish(_graph.OperandsOf(node)[0]) => KinkKind.Cone,
        (Operation.Less or Operation.LessOrEqual, _) => KinkKind.Jump,
        (Operation.Floor or Operation.Ceil or Operation.Round, _) => KinkKind.Jump,
        _ => KinkKind.None,
    };

    private static Push Reversed(Push push) => push is Push.Down or Push.Up ? push ^ Push.Both : push;

    private bool CanVanish(int node) => _graph.OperationOf(node) == Operation.Sum && Ranges[node].Low == 0;

    private void PassDown(CrispProblem problem)
    {
        _pushes[problem.Objective] = Push.Down;
        foreach ((int left, Relation relation, int right) in problem.Rows)
        {
            Push push = relation == Relation.Equal ? Push.Both : relation == Relation.AtMost ? Push.Down : Push.Up;
            _pushes[left] |= push;
            _pushes[right] |= Reversed(push);
        }

        for (int node = _graph.Count - 1; node >= 0; node--)
        {
            ReadOnlySpan<int> operands = _graph.OperandsOf(node);
            for (int position = 0; position < operands.Length && _pushes[node] != Push.None; position++)
            {
                _pushes[operands[position]] |= PushOn(_graph.OperationOf(node), operands, position, _pushes[node]);
            }
        }
    }

    private Push PushOn(Operation operation, ReadOnlySpan<int> operands, int position, Push push) => operation switch
    {
        Operation.Sum or Operation.Min or Operation.Max or Operation.Exp => push,
        Operation.Cbrt or Operation.Atan or Operation.Sinh or Operation.Tanh => push,
        Operation.Sqrt or Operation.Log or Operation.Log10 when Ranges[operands[0]].Low >= 0 => push,
        Operation.Negate => Reversed(push),
        Operation.Abs or Operation.Cosh => Signed(push, operands[0]),
        Operation.Multiply => Signed(push, operands[1 - position]),
        Operation.Divide when position == 0 => Signed(push, operands[1]),
        Operation.Divide when Ranges[operands[1]].Low >= 0 => Signed(Reversed(push), operands[0]),
        Operation.Power when position == 0 && Ranges[operands[0]].Low >= 0 => Signed(push, operands[1]),
        Operation.If when position > 0 => push,
        _ => Push.Both,
    };

    private Push Signed(Push push, int factor) =>
        Ranges[factor].Low >= 0 ? push : Ranges[factor].High <= 0 ? Reversed(push) : Push.Both;
}
