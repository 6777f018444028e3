using FuzzyModel.Algebra;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Annealing;

namespace FuzzyModel.Methods.Stages;

/// <summary>Anneals some quantities of one comparison to their best or worst, with all else held still.</summary>
internal sealed class BoxSearch
{
    private const int MostEndsToProbe = 64;

    private readonly ExpressionGraph _source;
    private readonly List<int> _quantities = [];
    private readonly List<int> _heldLeaves = [];
    private readonly CrispProblem _problem;
    private readonly IPreparedProblem _prepared;

    public BoxSearch(ExpressionGraph source, int left, bool atMost, int? right, Func<int, bool> isSearched)
    {
        _source = source;
        var graph = new ExpressionGraph();
        Dictionary<int, int> variables = [];
        int[] sides = new Substitution(source, graph).Apply(right is null ? [left] : [left, right.Value], leaf =>
        {
            int index = source.IndexOf(leaf);
            if (source.OperationOf(leaf) != Operation.Quantity || !isSearched(index))
            {
                _heldLeaves.Add(leaf);
                return graph.Input(_heldLeaves.Count);
            }

            if (variables.TryAdd(index, _quantities.Count))
            {
                _quantities.Add(index);
            }

            return graph.Variable(variables[index]);
        });
        int difference = right is null ? sides[0] : graph.Subtract(sides[0], sides[1]);

        // Input 0 is the direction, so that one compiled problem serves the best and the worst.
        int cost = graph.Multiply(graph.Input(0), atMost ? difference : graph.Negate(difference));
        _problem = new CrispProblem(graph, new bool[_quantities.Count], _heldLeaves.Count + 1, cost, []);
        _prepared = new Annealer().Prepare(_problem, new Budget());
    }

    public IReadOnlyList<int> Quantities => _quantities;

    /// <summary>Sets the searched quantities in <paramref name="values"/>, which also gives all that is held.</summary>
    /// <exception cref="OperationCanceledException">The budget ran out, so the values found prove nothing.</exception>
    public void Move(Interpreter values, Func<int, Interval> rangeOf, bool toWorst, Effort effort, Budget budget)
    {
        budget.ThrowIfInterrupted();
        Interval[] box = [.. _quantities.Select(rangeOf)];
        var data = new ProblemData(
            [toWorst ? -1 : 1, .. _heldLeaves.Select(leaf => ValueOf(leaf, values))],
            Array.ConvertAll(box, range => range.Low),
            Array.ConvertAll(box, range => range.High));
        double[] middle = Array.ConvertAll(box, range => range.Middle);

        // The annealer steps round undefined values, but for a worst case they are the worst of all.
        double[]? point = toWorst ? Ends(data, middle).FirstOrDefault(end => IsUndefined(data, end)) : null;
        point ??= _prepared.Solve(
            new SolverRequest(data, budget) { Starts = [middle, data.Lower, data.Upper], Effort = effort }).Point;
        budget.ThrowIfInterrupted();
        for (int i = 0; i < _quantities.Count; i++)
        {
            values.Quantities[_quantities[i]] = (point ?? middle)[i];
        }
    }

    private static IEnumerable<double[]> Ends(ProblemData data, double[] middle)
    {
        foreach (double[] corner in (double[][])[middle, data.Lower, data.Upper])
        {
            yield return corner;
            for (int i = 0; i < Math.Min(middle.Length, MostEndsToProbe); i++)
            {
                yield return [.. corner[..i], data.Lower[i], .. corner[(i + 1)..]];
                yield return [.. corner[..i], data.Upper[i], .. corner[(i + 1)..]];
            }
        }
    }

    private bool IsUndefined(ProblemData data, double[] point) => !double.IsFinite(
        new Interpreter(_problem.Graph) { Variables = point, Inputs = data.Inputs }.EvaluateAll()[_problem.Objective]);

    private double ValueOf(int leaf, Interpreter values) => (_source.OperationOf(leaf) switch
    {
        Operation.Variable => values.Variables,
        Operation.Quantity => values.Quantities,
        _ => values.Inputs,
    })[_source.IndexOf(leaf)];
}
