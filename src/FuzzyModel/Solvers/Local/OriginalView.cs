using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local;

/// <summary>Reads the current point of a lifted problem as a point of the problem that was given.</summary>
internal sealed class OriginalView(CrispProblem original, SmoothProblem form, SmoothInstance instance, double[] inputs)
{
    private readonly KernelInstance? _kernel = form.Original?.CreateInstance(inputs);
    private readonly double[] _values = new double[(2 * original.Rows.Count) + 1 + form.Lifting.Nodes.Count];
    private readonly Relation[] _relations = [.. original.Rows.Select(row => row.Relation)];

    /// <summary>The true value of each lifted node.</summary>
    public ReadOnlySpan<double> LiftedValues()
    {
        _kernel?.Evaluate(instance.Current.Point, _values);
        return _values.AsSpan((2 * _relations.Length) + 1);
    }

    /// <summary>The objective, and the worst violation as a share of its row's scale: infinite if undefined.</summary>
    public (double Objective, double Violation) Judge() => _kernel is null ? Judge(instance.Current) : Judge(_kernel);

    public void WriteDuals(double[] duals)
    {
        for (int row = 0; row < _relations.Length; row++)
        {
            double multiplier = instance.Multipliers[row];
            duals[row] = _relations[row] == Relation.AtLeast ? multiplier : 0 - multiplier;
        }
    }

    private (double Objective, double Violation) Judge(Sample sample)
    {
        double worst = 0;
        for (int row = 0; row < _relations.Length; row++)
        {
            worst = Math.Max(worst, instance.Excess(row, sample.Residuals[row]) / sample.Scales[row]);
        }

        return (sample.Objective, worst);
    }

    private (double Objective, double Violation) Judge(KernelInstance kernel)
    {
        instance.Allowance.Evaluations++;
        kernel.Evaluate(instance.Current.Point, _values);
        double objective = _values[2 * _relations.Length];
        double worst = double.IsFinite(objective) ? 0 : double.PositiveInfinity;
        for (int row = 0; row < _relations.Length; row++)
        {
            (double left, double right) = (_values[2 * row], _values[(2 * row) + 1]);
            double share = Feasibility.Violation(left, _relations[row], right) / Feasibility.Scale(left, right);
            worst = Math.Max(worst, double.IsNaN(share) ? double.PositiveInfinity : share);
        }

        return (objective, worst);
    }
}
