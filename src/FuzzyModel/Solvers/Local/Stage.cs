using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local;

/// <summary>One method on one form of the problem. It takes and gives points of the problem as it was given.</summary>
internal sealed class Stage(
    CrispProblem original, SmoothProblem form, SmoothInstance instance, ILocalMethod method, double[] inputs)
{
    private const int MostPinRounds = 12;

    private readonly KernelInstance? _originalValues = form.Original?.CreateInstance(inputs);
    private readonly double[] _values = new double[(2 * original.Rows.Count) + 1 + form.Lifting.Nodes.Count];
    private readonly Relation[] _relations = [.. original.Rows.Select(row => row.Relation)];
    private readonly LiftedNode[] _lifted = [.. form.Lifting.Nodes];
    private readonly PiecePins _pins = new(instance, form.Lifting.Nodes);

    /// <summary>Starts from the incumbent's point, and offers it the start and every point that a run ends at.</summary>
    public LocalStatus Run(Incumbent incumbent, double[] lower, double[] upper)
    {
        lower.AsSpan(0, original.VariableCount).CopyTo(instance.Lower);
        upper.AsSpan(0, original.VariableCount).CopyTo(instance.Upper);
        incumbent.Point.CopyTo(instance.Current.Point, 0);
        StartLiftedVariables();
        if (!instance.TryStart())
        {
            return LocalStatus.Undefined;
        }

        Offer(incumbent, isStart: true);
        _pins.PinAll();
        for (int round = 1; ; round++)
        {
            LocalStatus status = method.Run();
            bool isTaken = Offer(incumbent, isStart: false);
            if (status != LocalStatus.Converged || !_pins.TryRevise())
            {
                return status == LocalStatus.Converged && !isTaken ? LocalStatus.Stalled : status;
            }

            if (round == MostPinRounds)
            {
                return LocalStatus.Stalled;
            }
        }
    }

    private void StartLiftedVariables()
    {
        _originalValues?.Evaluate(instance.Current.Point, _values);
        for (int i = 0; i < _lifted.Length; i++)
        {
            int variable = original.VariableCount + i;
            (instance.Lower[variable], instance.Upper[variable]) = _lifted[i].Range;
            instance.Current.Point[variable] = _values[_values.Length - _lifted.Length + i];
        }
    }

    private bool Offer(Incumbent incumbent, bool isStart)
    {
        (double objective, double violation) = _originalValues is null ? Judge(instance.Current) : Judge(_originalValues);
        if (!incumbent.TryTake(instance.Current.Point, objective, violation))
        {
            return false;
        }

        for (int row = 0; row < _relations.Length && !isStart; row++)
        {
            double multiplier = instance.Multipliers[row];
            incumbent.Duals[row] = _relations[row] == Relation.AtLeast ? multiplier : 0 - multiplier;
        }

        return true;
    }

    private (double Objective, double Violation) Judge(Sample sample)
    {
        double worst = 0;
        for (int row = 0; row < _relations.Length; row++)
        {
            double residual = sample.Residuals[row];
            worst = Math.Max(worst, (instance.IsEquality[row] ? Math.Abs(residual) : residual) / sample.Scales[row]);
        }

        return (sample.Objective, worst);
    }

    private (double Objective, double Violation) Judge(KernelInstance originalValues)
    {
        instance.Allowance.Evaluations++;
        originalValues.Evaluate(instance.Current.Point, _values);
        double worst = 0;
        for (int row = 0; row < _relations.Length; row++)
        {
            (double left, double right) = (_values[2 * row], _values[(2 * row) + 1]);
            worst = Math.Max(worst, Feasibility.Violation(left, _relations[row], right) / Feasibility.Scale(left, right));
        }

        return (_values[2 * _relations.Length], worst);
    }
}
