using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static System.Math;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FuzzyModel.Benchmarks.Annealing;

/// <summary>An expression of x0, x1 and so on, as a model has it and as a careful programmer would write it.</summary>
internal sealed partial record TimedFormula(string Name, int VariableCount, string Text, Func<double[], double> ByHand)
{
    public static IReadOnlyList<TimedFormula> All { get; } =
    [
        new("sales force", 4,
            "200*x0^0.5 + 150*x1^0.75 + 180*x2^0.6 + 300*x3^0.3 - 50*x0 - 50*x1 - 50*x2 - 50*x3",
            [MethodImpl(AggressiveOptimization)] (x) =>
                (200 * Sqrt(x[0])) + (150 * Pow(x[1], 0.75)) + (180 * Pow(x[2], 0.6))
                + (300 * Pow(x[3], 0.3)) - (50 * x[0]) - (50 * x[1]) - (50 * x[2]) - (50 * x[3])),
        new("peak load", 3,
            "60*x0 - 0.5*x0^2 + 0.2*x1*x0 + 40*x1 - x1^2 - 10*x2",
            [MethodImpl(AggressiveOptimization)] (x) =>
                (60 * x[0]) - (0.5 * Square(x[0])) + (0.2 * x[1] * x[0]) + (40 * x[1])
                - Square(x[1]) - (10 * x[2])),
        new("Rosenbrock", 10,
            string.Join(" + ", Enumerable.Range(0, 9).Select(i => $"100*(x{i + 1} - x{i}^2)^2 + (1 - x{i})^2")),
            [MethodImpl(AggressiveOptimization)] (x) =>
                Valley(x[0], x[1]) + Valley(x[1], x[2]) + Valley(x[2], x[3])
                + Valley(x[3], x[4]) + Valley(x[4], x[5]) + Valley(x[5], x[6]) + Valley(x[6], x[7])
                + Valley(x[7], x[8]) + Valley(x[8], x[9])),
        new("eggholder", 2,
            "-(x1 + 47)*sin(sqrt(abs(x1 + x0/2 + 47))) - x0*sin(sqrt(abs(x0 - (x1 + 47))))",
            [MethodImpl(AggressiveOptimization)] (x) =>
                (-(x[1] + 47) * Sin(Sqrt(Abs(x[1] + (x[0] / 2) + 47))))
                - (x[0] * Sin(Sqrt(Abs(x[0] - (x[1] + 47)))))),
    ];

    public string NCalcText =>
        FunctionName().Replace(Text, name => name.Value.ToUpperInvariant()[0] + name.Value[1..]).Replace("^", "**");

    [GeneratedRegex("[a-z]{3,}")]
    private static partial Regex FunctionName();

    private static double Square(double x) => x * x;

    [MethodImpl(AggressiveInlining)]
    private static double Valley(double x, double next) => (100 * Square(next - Square(x))) + Square(1 - x);
}
