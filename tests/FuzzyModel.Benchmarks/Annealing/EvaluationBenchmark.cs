using System.Runtime.CompilerServices;
using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Benchmarks.Annealing;

internal sealed class EvaluationBenchmark : IBenchmark
{
    private const int Rounds = 201;
    private const int Calls = 10_000;
    private const int InterpretedCalls = 50;

    public string Name => "evaluation";

    public string Summary => "Compiled formulas against the same in C# and in NCalc's interpreter";

    public void Run(IReadOnlyList<string> arguments)
    {
        Console.WriteLine("| formula | ours, ns | C#, ns | NCalc, ns | ours / C# | NCalc / ours |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: |");
        foreach (TimedFormula formula in TimedFormula.All)
        {
            Measure(formula);
        }
    }

    private static void Measure(TimedFormula formula)
    {
        double[] point = [.. Enumerable.Range(1, formula.VariableCount).Select(i => 0.7 + (0.31 * i))];
        string[] names = [.. Enumerable.Range(0, point.Length).Select(i => $"x{i}")];
        CrispProblem problem =
            Simplifier.Simplify(CrispModel.Parse($"var {string.Join(", ", names)}; minimize {formula.Text};").Problem);
        KernelInstance ours = Kernel.Compile(problem.Graph, [problem.Objective]).CreateInstance([]);
        var interpreted = new NCalc.Expression(formula.NCalcText);
        foreach ((string name, double value) in names.Zip(point))
        {
            interpreted.Parameters[name] = value;
        }

        double[] ourResult = [0], handResult = [0];
        double interpretedResult = 0;
        double[] seconds = Timing.Medians(
            Rounds,
            () => Repeat(ours, point, ourResult),
            () => Repeat(formula.ByHand, point, handResult),
            () => interpretedResult = Enumerable.Range(0, InterpretedCalls).Max(_ => (double)interpreted.Evaluate()!));
        if (!new[] { handResult[0], interpretedResult }.All(other => Math.Abs((other / ourResult[0]) - 1) < 1e-12))
        {
            throw new InvalidOperationException($"The rivals disagree on {formula.Name}.");
        }

        (double compiled, double byHand, double ncalc) =
            (1e9 * seconds[0] / Calls, 1e9 * seconds[1] / Calls, 1e9 * seconds[2] / InterpretedCalls);
        Console.WriteLine($"| {formula.Name} | {compiled:F1} | {byHand:F1} | {ncalc:F0} "
            + $"| {compiled / byHand:F2} | {ncalc / compiled:F0} |");
    }

    // Both loops are compiled without a profile, which would let the JIT inline the C# rival and hoist it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Repeat(KernelInstance kernel, double[] point, double[] result)
    {
        for (int call = 0; call < Calls; call++)
        {
            kernel.Evaluate(point, result);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Repeat(Func<double[], double> function, double[] point, double[] result)
    {
        for (int call = 0; call < Calls; call++)
        {
            result[0] = function(point);
        }
    }
}
