using FuzzyModel.Algebra;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Stages;

/// <summary>
/// A problem whose open rows, which must hold for all shares of some cuts, are imposed at a few of them.
/// </summary>
internal sealed class Scenarios
{
    private readonly CrispProblem _problem;
    private readonly ExpressionGraph _graph;
    private readonly Substitution _substitution;
    private readonly List<Row> _rows;
    private readonly List<int> _originalRow;

    public Scenarios(CrispProblem problem)
    {
        bool[] isOpen = problem.Graph.Reaching(Operation.Quantity);
        (_problem, _graph) = (problem, problem.Graph.Copy());
        _substitution = new Substitution(problem.Graph, _graph, isOpen);
        _rows = [.. problem.Rows];
        _originalRow = [.. Enumerable.Range(0, _rows.Count)];
        OpenRows = [.. _originalRow.Where(row => isOpen[_rows[row].Left] || isOpen[_rows[row].Right])];
        foreach (int row in OpenRows)
        {
            _rows[row] = RowAt(row, _ => 0.5);
            Add(row, _ => 0);
            Add(row, _ => 1);
        }
    }

    public int[] OpenRows { get; }

    public void Add(int row, Func<int, double> shareOf)
    {
        _rows.Add(RowAt(row, shareOf));
        _originalRow.Add(row);
    }

    public CrispProblem ToProblem() => _problem with { Graph = _graph.Copy(), Rows = [.. _rows] };

    /// <summary>The duals of the original rows, each the sum over its scenarios.</summary>
    public double[] Gather(double[] duals)
    {
        double[] sums = new double[_problem.Rows.Count];
        for (int row = 0; row < duals.Length; row++)
        {
            sums[_originalRow[row]] += duals[row];
        }

        return sums;
    }

    private Row RowAt(int index, Func<int, double> shareOf)
    {
        Row row = _problem.Rows[index];
        int[] sides = _substitution.Apply(
            [row.Left, row.Right], leaf => _graph.Constant(shareOf(_graph.IndexOf(leaf))));
        return new Row(sides[0], row.Relation, sides[1]);
    }
}
