using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Algebra;

/// <summary>Seeded random expressions with shared parts, over a few variables and inputs.</summary>
internal sealed class RandomExpressions(int seed, int variableCount = 3, int inputCount = 2)
{
    private static readonly double[] Numbers = [0, 1, -1, 2, 3, 0.5, -0.5, -2, 4, 1.7, -0.3, 10];

    private static readonly ExternalFunction Hypotenuse = new("hypot", 2, at => double.Hypot(at[0], at[1]));

    private readonly Random _random = new(seed);
    private readonly List<int> _made = [];

    public static Operation[] All { get; } = [.. Enum.GetValues<Operation>().Where(it => it >= Operation.Sum)];

    /// <summary>Those with neither jumps nor kinks.</summary>
    public static Operation[] Smooth { get; } =
    [
        Operation.Sum, Operation.Multiply, Operation.Divide, Operation.Power,
        .. All.Where(it => it is >= Operation.Negate and <= Operation.Tanh),
    ];

    public ExpressionGraph Graph { get; } = new();

    public IReadOnlyList<Operation> Operations { get; init; } = All;

    /// <summary>Adds an expression to the graph, which may share nodes with earlier ones.</summary>
    public int Next(int depth = 4)
    {
        if (depth == 0 || _random.Next(8) == 0)
        {
            return _made.Count > 0 && _random.Next(4) == 0 ? _made[_random.Next(_made.Count)] : Leaf();
        }

        Operation operation = _random.Next(3) == 0
            ? (_random.Next(2) == 0 ? Operation.Sum : Operation.Multiply)
            : Operations[_random.Next(Operations.Count)];
        int[] operands = [.. Enumerable.Range(0, Arity(operation)).Select(_ => Next(depth - 1))];
        if (operation == Operation.Power && _random.Next(4) > 0)
        {
            operands[1] = Graph.Constant(Number());
        }

        _made.Add(operation == Operation.Call ? Graph.Call(Hypotenuse, operands) : Graph.Apply(operation, operands));
        return _made[^1];
    }

    /// <summary>
    /// Values between -3 and 3; with <paramref name="edges"/>, some are whole, which hits poles and ties.
    /// </summary>
    public double[] Point(int length, bool edges = false) =>
    [
        .. Enumerable.Range(0, length)
            .Select(_ => edges && _random.Next(3) == 0 ? _random.Next(-2, 3) : (6 * _random.NextDouble()) - 3),
    ];

    private int Arity(Operation operation) => operation switch
    {
        Operation.Sum or Operation.Min or Operation.Max => _random.Next(1, 5),
        Operation.If => 3,
        <= Operation.Equal or Operation.Call => 2,
        _ => 1,
    };

    private double Number() => Numbers[_random.Next(Numbers.Length)];

    private int Leaf() => _random.Next(6) switch
    {
        0 when inputCount > 0 => Graph.Input(_random.Next(inputCount)),
        1 or 2 => Graph.Constant(Number()),
        _ => Graph.Variable(_random.Next(variableCount)),
    };
}
