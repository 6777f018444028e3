using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>Evaluates points on the problem as it was given, so that no rewriting can make one look feasible.</summary>
internal sealed class Judge
{
    /// <summary>About how many times longer than compiled code it takes.</summary>
    public const int Slowness = 10;

    private readonly CrispProblem _problem;
    private readonly int[] _nodes;
    private readonly Interpreter _values;

    /// <param name="problem">The problem before it was simplified.</param>
    /// <param name="nodes">Those that its objective and rows reach, each after its operands.</param>
    /// <param name="inputs">The inputs of this solve.</param>
    public Judge(CrispProblem problem, int[] nodes, double[] inputs)
    {
        (_problem, _nodes) = (problem, nodes);
        _values = new Interpreter(problem.Graph) { Variables = new double[problem.VariableCount], Inputs = inputs };
    }

    public Candidate Assess(double[] point)
    {
        point.CopyTo(_values.Variables, 0);
        _values.Evaluate(_nodes);
        double objective = _values[_problem.Objective];
        bool isDefined = double.IsFinite(objective) && Array.TrueForAll(point, double.IsFinite);
        double worst = isDefined ? 0 : double.PositiveInfinity;
        for (int i = 0; i < _problem.Rows.Count && double.IsFinite(worst); i++)
        {
            Row row = _problem.Rows[i];
            (double left, double right) = (_values[row.Left], _values[row.Right]);
            double violation = Feasibility.Violation(left, row.Relation, right);
            worst = Math.Max(worst, violation / (double.IsFinite(violation) ? Feasibility.Scale(left, right) : 1));
        }

        return new Candidate(point, objective, worst);
    }
}
