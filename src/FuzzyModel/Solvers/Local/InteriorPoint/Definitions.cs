using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>
/// Keeps the variables of wide nodes at their true values, and the multipliers of their rows at the true slopes.
/// They then shape the linear algebra alone, and the method moves as it would on the problem without them.
/// </summary>
internal sealed class Definitions(SmoothInstance problem)
{
    private const int MostSweeps = 4;
    private const double Negligible = 1e-13;

    private readonly LiftedNode[] _nodes = Array.FindAll(problem.Lifted, node => node.Reason == LiftReason.Width);
    private readonly double[] _slopes = new double[problem.VariableCount];

    /// <summary>Evaluates a sample. Each sweep corrects one more level of nested definitions.</summary>
    public bool TryEvaluate(Sample sample)
    {
        bool isDefined = problem.TryEvaluate(sample);
        for (int sweep = 0; sweep < MostSweeps && TryCorrect(sample); sweep++)
        {
            isDefined = problem.TryEvaluate(sample);
        }

        return isDefined;
    }

    public void UpdateMultipliers()
    {
        if (_nodes.Length == 0)
        {
            return;
        }

        Array.Clear(_slopes);
        problem.AddGradient(problem.RowCount, 1, _slopes);
        int firstLiftedRow = problem.Lifted[0].FirstRow;
        for (int row = 0; row < firstLiftedRow; row++)
        {
            problem.AddGradient(row, problem.Multipliers[row], _slopes);
        }

        for (int row = problem.RowCount - 1, next = _nodes.Length - 1; row >= firstLiftedRow; row--)
        {
            if (next >= 0 && _nodes[next].FirstRow == row)
            {
                problem.Multipliers[row] = _slopes[_nodes[next--].Variable];
            }

            problem.AddGradient(row, problem.Multipliers[row], _slopes);
        }
    }

    private bool TryCorrect(Sample sample)
    {
        bool isChanged = false;
        foreach (LiftedNode node in _nodes)
        {
            double error = sample.Residuals[node.FirstRow];
            if (Math.Abs(error) > Negligible * sample.Scales[node.FirstRow])
            {
                sample.Point[node.Variable] += error;
                isChanged = true;
            }
        }

        return isChanged;
    }
}
