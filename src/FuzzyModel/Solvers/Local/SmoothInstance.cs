using FuzzyModel.Algebra;
using FuzzyModel.Emit;
using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local;

/// <summary>A smooth problem with the inputs of one solve, and the bounds and point of one run.</summary>
internal sealed class SmoothInstance
{
    // Where a slope is infinite, as that of a root at zero, it is taken this share of the scale further inside.
    private const double Nudge = 1e-10;

    private const double RunawayFactor = 1e13;
    private const double RunawayObjective = -1e150;
    private const int MostCheapEntries = 2000;

    // A box wider than this many times a variable's magnitude says nothing about its scale.
    private const double WidestUsefulBox = 1e4;

    private readonly KernelInstance _values;
    private readonly KernelInstance _slopes;
    private readonly double[] _sides;
    private readonly double[] _nudged;
    private double _horizon;

    public SmoothInstance(SmoothProblem problem, double[] inputs, Allowance allowance)
    {
        (VariableCount, RowCount) = (problem.Lifting.VariableCount, problem.Lifting.Rows.Count);
        (_values, _slopes) = (problem.Values.CreateInstance(inputs), problem.Slopes.CreateInstance(inputs));
        (Pattern, Allowance) = (problem.Jacobian, allowance);
        (Lower, Upper) = (new double[VariableCount], new double[VariableCount]);
        (Current, Trial) = (new(VariableCount, RowCount), new(VariableCount, RowCount));
        (Slopes, Multipliers) = (new double[Pattern.Columns.Length], new double[RowCount]);
        IsEquality = [.. problem.Lifting.Rows.Select(row => row.Relation == Relation.Equal)];
        Lifted = [.. problem.Lifting.Nodes];
        _sides = new double[(2 * RowCount) + 1];
        _nudged = new double[VariableCount];
    }

    public int VariableCount { get; }

    public int RowCount { get; }

    public SparsePattern Pattern { get; }

    public LiftedNode[] Lifted { get; }

    public Allowance Allowance { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public bool[] IsEquality { get; }

    public Sample Current { get; private set; }

    /// <summary>Room for a candidate. Once that is accepted, it holds the point before.</summary>
    public Sample Trial { get; private set; }

    /// <summary>The entries of <see cref="Pattern"/> as of the last <see cref="Differentiate"/>.</summary>
    public double[] Slopes { get; }

    public double[] Multipliers { get; }

    public bool IsCheap => Slopes.Length <= MostCheapEntries;

    public bool IsFixed(int variable) => !(Lower[variable] < Upper[variable]);

    /// <summary>Evaluates the current point as a start, moving it off its bounds if it is undefined.</summary>
    public bool TryStart()
    {
        Current.Point.CopyTo(Trial.Point, 0);
        _horizon = RunawayFactor * Math.Max(1, LargestUnboundedMagnitude());
        if (TryEvaluate(Current))
        {
            return true;
        }

        MoveInward(Trial.Point, Math.Sqrt(Nudge));
        AcceptTrial();
        return TryEvaluate(Current);
    }

    /// <summary>Fills in the values at a sample's point. False if any is undefined or infinite.</summary>
    public bool TryEvaluate(Sample sample)
    {
        Allowance.Evaluations++;
        (double[] sides, double[] residuals, double[] scales) = (_sides, sample.Residuals, sample.Scales);
        _values.Evaluate(sample.Point, sides);
        double sum = sample.Objective = sides[^1];
        for (int row = 0; row < residuals.Length; row++)
        {
            (double left, double right) = (sides[2 * row], sides[(2 * row) + 1]);
            sum += residuals[row] = left - right;
            scales[row] = Feasibility.Scale(left, right);
        }

        return double.IsFinite(sum);
    }

    /// <summary>By how much a row with this residual fails.</summary>
    public double Excess(int row, double residual) => residual > 0 ? residual : IsEquality[row] ? -residual : 0;

    public void AcceptTrial() => (Current, Trial) = (Trial, Current);

    public void Differentiate()
    {
        if (!TryDifferentiate(Current.Point))
        {
            MoveInward(_nudged, Nudge);
            TryDifferentiate(_nudged);
            foreach (ref double slope in Slopes.AsSpan())
            {
                slope = double.IsFinite(slope) ? slope : 0;
            }
        }
    }

    /// <summary>Adds a multiple of a row's gradient, or after the rows the objective's, to a dense vector.</summary>
    public void AddGradient(int function, double weight, double[] target)
    {
        for (int entry = Pattern.Starts[function]; entry < Pattern.Starts[function + 1]; entry++)
        {
            target[Pattern.Columns[entry]] += weight * Slopes[entry];
        }
    }

    /// <summary>A typical size of step for a variable near the current point.</summary>
    public double ScaleOf(int variable)
    {
        double width = Upper[variable] - Lower[variable];
        double magnitude = Math.Max(1, Math.Abs(Current.Point[variable]));
        return width <= WidestUsefulBox * magnitude ? width : magnitude;
    }

    public bool HasRunAway() => Current.Objective < RunawayObjective || LargestUnboundedMagnitude() > _horizon;

    private double LargestUnboundedMagnitude()
    {
        double largest = 0;
        double[] point = Current.Point;
        for (int variable = 0; variable < point.Length; variable++)
        {
            double size = Math.Abs(point[variable]);
            if (size > largest && double.IsInfinity(point[variable] > 0 ? Upper[variable] : Lower[variable]))
            {
                largest = size;
            }
        }

        return largest;
    }

    private bool TryDifferentiate(double[] point)
    {
        Allowance.Evaluations++;
        _slopes.Evaluate(point, Slopes);
        double sum = 0;
        foreach (double slope in Slopes)
        {
            sum += slope;
        }

        return double.IsFinite(sum);
    }

    private void MoveInward(double[] target, double share)
    {
        for (int variable = 0; variable < VariableCount; variable++)
        {
            double value = Current.Point[variable];
            double step = IsFixed(variable) ? 0 : share * ScaleOf(variable);
            target[variable] = value + (value - Lower[variable] > Upper[variable] - value ? -step : step);
        }
    }
}
