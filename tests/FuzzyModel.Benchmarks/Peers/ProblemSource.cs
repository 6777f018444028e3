using FuzzyModel.Algebra;

namespace FuzzyModel.Benchmarks.Peers;

/// <summary>Writes a problem in C, as problem.h declares it, with our own simplified derivatives.</summary>
internal static class ProblemSource
{
    /// <param name="contest">The problem and its target.</param>
    /// <param name="reach">How far the peers' box extends on a side that has no bound.</param>
    public static string Write(Contest contest, double reach)
    {
        (CrispProblem problem, (_, double[] lower, double[] upper)) = contest.Model;
        ExpressionGraph graph = problem.Graph.Copy();
        (int Left, int Right)[] rows = [.. problem.Rows
            .Select(row => row.Relation == Relation.AtLeast ? (row.Right, row.Left) : (row.Left, row.Right))];
        int[] sides = [.. rows.SelectMany(row => (int[])[row.Left, row.Right]), problem.Objective];
        int[] functions = [.. rows.Select(row => graph.Subtract(row.Left, row.Right)), problem.Objective];
        var derivatives = new Derivatives(graph);
        (int Place, int Node)[] slopes = [.. functions.SelectMany((function, row) => derivatives.Gradient(function)
            .Select(partial => ((row * problem.VariableCount) + partial.Index, partial.Node)))];
        return $$"""
            #include <math.h>
            #include "problem.h"
            const int variable_count = {{problem.VariableCount}}, row_count = {{rows.Length}};
            const int is_integer[] = { {{List(problem.IsInteger)}} };
            const int is_equality[] = { {{List(problem.Rows.Select(row => row.Relation == Relation.Equal))}} };
            const double lower[] = { {{List(lower)}} }, upper[] = { {{List(upper)}} };
            const double box_lower[] = { {{List(lower.Select(end => double.IsFinite(end) ? end : -reach))}} };
            const double box_upper[] = { {{List(upper.Select(end => double.IsFinite(end) ? end : reach))}} };
            const double target = {{Number(contest.Target)}}, objective_size = {{Number(contest.Problem.Magnitude)}};
            void compute_sides(const double *x, double *out) {
            {{Body(graph, [.. sides.Index()])}}}
            void compute_slopes(const double *x, double *out) {
            {{Body(graph, slopes)}}}
            """;
    }

    private static string Body(ExpressionGraph source, (int Place, int Node)[] outputs)
    {
        var builder = new SimplifyingBuilder();
        int[] roots = Simplifier.Import(source, [.. outputs.Select(output => output.Node)], builder);
        int[] nodes = [.. new GraphWalker(builder.Graph).Under(roots)];
        return string.Concat(nodes.Select(node => $"const double t{node} = {Formula(builder.Graph, node)};\n"))
            + string.Concat(outputs.Zip(roots, (output, root) => $"out[{output.Place}] = t{root};\n"));
    }

    private static string Formula(ExpressionGraph graph, int node)
    {
        string[] operands = [.. graph.OperandsOf(node).ToArray().Select(operand => $"t{operand}")];
        return graph.OperationOf(node) switch
        {
            Operation.Constant => Number(graph.ValueOf(node)),
            Operation.Variable => $"x[{graph.IndexOf(node)}]",
            Operation.Sum => string.Join(" + ", operands),
            Operation.Multiply => string.Join(" * ", operands),
            Operation.Divide => string.Join(" / ", operands),
            Operation.Less => string.Join(" < ", operands),
            Operation.LessOrEqual => string.Join(" <= ", operands),
            Operation.Equal => string.Join(" == ", operands),
            Operation.Negate => $"-{operands[0]}",
            Operation.If => $"{operands[0]} ? {operands[1]} : {operands[2]}",
            Operation.Min => operands.Aggregate((a, b) => $"fmin({a}, {b})"),
            Operation.Max => operands.Aggregate((a, b) => $"fmax({a}, {b})"),
            Operation.Abs => $"fabs({operands[0]})",
            Operation.Power => $"pow({operands[0]}, {operands[1]})",
            Operation.Mod => $"{operands[0]} - {operands[1]} * floor({operands[0]} / {operands[1]})",
            var named => $"{named.ToString().ToLowerInvariant()}({string.Join(", ", operands)})",
        };
    }

    private static string List(IEnumerable<double> values) => string.Join(", ", values.Select(Number));

    private static string List(IEnumerable<bool> flags) => string.Join(", ", flags.Select(flag => flag ? 1 : 0));

    private static string Number(double value) =>
        double.IsInfinity(value) ? (value > 0 ? "INFINITY" : "-INFINITY") : $"{value:e17}";
}
