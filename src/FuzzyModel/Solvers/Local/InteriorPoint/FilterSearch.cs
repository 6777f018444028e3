namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>
/// Chooses how much of a step to take. A point is accepted if it lowers either the violation or the barrier
/// objective, and no point met before is better in both (the filter of Wächter and Biegler).
/// </summary>
internal sealed class FilterSearch(SmoothInstance problem, Barrier barrier, Scaling scaling, Definitions definitions)
{
    private const int MostHalvings = 20;
    private const int FilterCapacity = 64;
    private const double Margin = 1e-5;
    private const double Rounding = 1e-14;

    // Multiples of the violation at the start: below the one the objective must fall, and above the other is barred.
    private const double SmallViolation = 1e-4;
    private const double LargestViolation = 1e3;

    private const double LongestStride = 100;
    private const double LeastRoomShare = 0.5;

    private readonly double[] _rowWeights = new double[problem.RowCount];
    private readonly double[] _slacks = new double[problem.RowCount];
    private readonly Merit[] _filter = new Merit[FilterCapacity];
    private int _filtered;
    private double _firstViolation;

    /// <summary>The share of the step that was taken.</summary>
    public double Length { get; private set; }

    /// <summary>How often the last step was halved.</summary>
    public int Halvings { get; private set; }

    /// <summary>The rows held where the last step began, so their curvature was not all that shortened it.</summary>
    public bool WasFeasible { get; private set; }

    public void Begin()
    {
        Halvings = 0;
        Reset();
    }

    /// <summary>Forgets the points met so far, as is due whenever the barrier's weight changes.</summary>
    public void Reset()
    {
        for (int row = 0; row < _rowWeights.Length; row++)
        {
            _rowWeights[row] = 1 / scaling.Rows[row];
        }

        _filtered = 0;
        _firstViolation = Math.Max(1, MeritOf(problem.Current, 0).Violation);
    }

    /// <summary>Moves the current point and sets the trial gaps, unless no part of the step is acceptable.</summary>
    /// <param name="step">The Newton step.</param>
    /// <param name="longest">The share of it that stays inside the barrier.</param>
    /// <param name="slope">The barrier objective's slope along it.</param>
    /// <param name="unit">A typical change of the objective along one variable.</param>
    public bool TryAdvance(double[] step, double longest, double slope, double unit)
    {
        Merit now = MeritOf(problem.Current, 0);
        (Length, WasFeasible) = (longest, now.Violation == 0);
        for (int variable = 0; variable < problem.VariableCount; variable++)
        {
            double stride = LongestStride * scaling.Variables[variable];
            Length = Math.Abs(step[variable]) * Length > stride ? stride / Math.Abs(step[variable]) : Length;
        }

        for (Halvings = 0; Halvings < MostHalvings && problem.Allowance.HasEvaluations; Halvings++, Length /= 2)
        {
            if (TryMove(step) && Accepts(now, MeritOf(problem.Trial, Length), Length * slope, unit))
            {
                problem.AcceptTrial();
                return true;
            }
        }

        return false;
    }

    private bool Accepts(Merit now, Merit next, double foreseen, double unit)
    {
        double objective = next.Objective - (Rounding * (Math.Abs(now.Objective) + (unit * problem.VariableCount)));
        if (now.Violation == 0 && next.Violation == 0 && foreseen > 0)
        {
            return objective <= now.Objective + (2 * foreseen); // The step pays for mending rows within tolerance.
        }

        foreach (Merit barred in _filter.AsSpan(0, Math.Min(_filtered, FilterCapacity)))
        {
            if (next.Violation >= barred.Violation && objective >= barred.Objective)
            {
                return false;
            }
        }

        if (!(next.Violation <= LargestViolation * _firstViolation))
        {
            return false;
        }

        if (now.Violation <= SmallViolation * _firstViolation && -foreseen > unit * now.Violation)
        {
            return objective <= now.Objective + (Margin * foreseen);
        }

        var needed = new Merit((1 - Margin) * now.Violation, now.Objective - (Margin * unit * now.Violation));
        bool isBetter = next.Violation < needed.Violation || objective <= needed.Objective;
        if (isBetter)
        {
            _filter[_filtered++ % FilterCapacity] = needed;
        }

        return isBetter;
    }

    private bool TryMove(double[] step)
    {
        for (int variable = 0; variable < problem.VariableCount; variable++)
        {
            double value = problem.Current.Point[variable] + (Length * step[variable]);
            problem.Trial.Point[variable] = double.ClampNative(value, problem.Lower[variable], problem.Upper[variable]);
        }

        return definitions.TryEvaluate(problem.Trial);
    }

    private Merit MeritOf(Sample sample, double length)
    {
        Array.Clear(_slacks);
        (double violation, double logarithms) = (0, 0);
        foreach (ref Pair pair in barrier.Pairs)
        {
            pair.TrialGap = length == 0 ? pair.Gap : pair.Gap + (length * pair.GapStep);
            if (pair.IsSlack)
            {
                // A curved row's true room differs from the slack foreseen, and replaces it unless far smaller.
                int row = pair.Unknown - problem.VariableCount;
                double room = -sample.Residuals[row];
                _slacks[row] = pair.TrialGap = room >= LeastRoomShare * pair.TrialGap ? room : pair.TrialGap;
            }

            logarithms += Math.Log(pair.TrialGap);
        }

        for (int row = 0; row < _slacks.Length; row++)
        {
            double excess = Math.Abs(sample.Residuals[row] + _slacks[row]);
            violation += _rowWeights[row] * scaling.BeyondTolerance(row, excess);
        }

        return new(violation, sample.Objective - (barrier.Weight * logarithms));
    }

    private readonly record struct Merit(double Violation, double Objective);
}
