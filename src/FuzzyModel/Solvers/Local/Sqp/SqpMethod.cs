namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>Sequential quadratic programming with a BFGS metric, for problems with few free variables.</summary>
internal sealed class SqpMethod : ILocalMethod
{
    public const int MostVariables = 64;

    private const int BaseIterations = 150;
    private const int IterationsPerVariable = 25;
    private const int MostRestarts = 4;
    private const int IdleStepsAllowed = 3;

    // The objective is settled when a step would change it by less than this share.
    private const double Precision = 1e-12;

    // An objective near zero is measured against this instead, or less if it was flat from the start.
    private const double LeastMagnitude = 1e-3;

    // At an optimum, the Lagrangian's gradient is below this share of the objective's magnitude and norm.
    private const double Stationarity = 1e-4;

    // When no step helps any more, rows may fail by this many times their tolerance.
    private const double Leniency = 1000;

    // A new metric makes the steepest variable move by its scale over this, unless the objective is all but flat.
    private const double FirstCurvature = 2;
    private const double LeastNorm = 1e-3;

    // A run is cut off when this many steps in a row promise less than this share of the way to the cutoff.
    private const double SettlingShare = 1e-3;
    private const int SettlingSteps = 2;

    private readonly SmoothInstance _problem;
    private readonly Linearization _model;
    private readonly Metric _metric;
    private readonly ElasticProgram _program;
    private readonly PenaltySteering _steering;
    private readonly MeritSearch _search;
    private readonly double[] _step;
    private readonly double[] _gradient;
    private readonly double[] _observed;
    private readonly double[] _expected;
    private double _leastMagnitude;
    private double _objectiveAtRestart;
    private int _restarts;
    private int _idleSteps;
    private int _settlingSteps;

    public SqpMethod(SmoothInstance problem)
    {
        int capacity = Math.Min(problem.VariableCount, MostVariables);
        _problem = problem;
        _model = new(problem, capacity);
        _metric = new(capacity);
        _program = new(_model, _metric, capacity);
        _steering = new(_model, _program);
        _search = new(problem, _model, _program, capacity);
        (_step, _gradient) = (Dense.Vector(capacity), Dense.Vector(capacity));
        (_observed, _expected) = (Dense.Vector(capacity), Dense.Vector(capacity));
    }

    private double Magnitude => Math.Max(Math.Abs(_problem.Current.Objective), _leastMagnitude);

    public LocalStatus Run()
    {
        Begin();
        LocalStatus? status = null;
        for (int left = BaseIterations + (IterationsPerVariable * _model.Size); status is null; left--)
        {
            status = left == 0 ? LocalStatus.Stalled
                : _problem.Allowance.TryIterate(isCheap: _problem.IsCheap) ? Iterate()
                : LocalStatus.Limited;
        }

        _program.Multipliers.AsSpan(0, _model.RowCount).CopyTo(_problem.Multipliers);
        return status.Value;
    }

    private void Begin()
    {
        Array.Clear(_step);
        Array.Clear(_expected);
        _model.Begin();
        _model.Update();
        double norm = _model.ObjectiveNorm > 0 ? _model.ObjectiveNorm : 1;
        _leastMagnitude = LeastMagnitude * Math.Min(1, norm + Math.Abs(_problem.Current.Objective));
        (_restarts, _settlingSteps, _objectiveAtRestart) = (0, 0, double.PositiveInfinity);
        _steering.Begin(Math.Max(norm, _leastMagnitude));
        ResetMetric();
    }

    private void ResetMetric()
    {
        _metric.Reset(_model.Size, _model.Scales, FirstCurvature * Math.Max(_model.ObjectiveNorm, LeastNorm * Magnitude));
        _program.Forget();
        _search.Begin();
        _idleSteps = 0;
    }

    private LocalStatus? Iterate()
    {
        _steering.FindStep();
        if (_steering.IsHopeless)
        {
            return LocalStatus.Infeasible;
        }

        double change = PredictedChange();
        double slope = PrepareUpdate();
        bool isStationary = _model.Violation <= 1 && slope <= Stationarity * Math.Max(Magnitude, _model.ObjectiveNorm);
        if (isStationary && change <= Precision * Magnitude)
        {
            // The last step is too short to matter to the objective, but it takes the rows down to rounding.
            _ = _model.Violation > 0 && _search.TryAdvance();
            return LocalStatus.Converged;
        }

        if (IsSettlingAboveCutoff(change))
        {
            return LocalStatus.CutOff;
        }

        if (_idleSteps > IdleStepsAllowed || !double.IsFinite(change) || !_search.TryAdvance())
        {
            return IsAsGoodAsRoundingAllows(slope) ? LocalStatus.Converged : Restart();
        }

        _idleSteps = _search.Gain <= Precision * Magnitude / 100 ? _idleSteps + 1 : 0;
        if (_problem.HasRunAway())
        {
            return LocalStatus.RanAway;
        }

        bool wasStranded = _model.IsStranded;
        _model.Update();
        if (_model.IsStranded && !wasStranded)
        {
            _search.Retreat();
            _model.Update();
        }
        else
        {
            UpdateMetric();
        }

        return null;
    }

    private bool IsAsGoodAsRoundingAllows(double slope) => _model.Violation <= Leniency
        && slope <= Stationarity * Math.Max(Math.Max(Magnitude, _model.ObjectiveNorm), _leastMagnitude / LeastMagnitude);

    private double PredictedChange()
    {
        double change = Math.Abs(Dense.Dot(_model.ObjectiveGradient, _program.Step, _model.Size));
        for (int row = 0; row < _model.RowCount; row++)
        {
            change += Math.Abs(_program.Multipliers[row] * _model.Residuals[row]);
        }

        return change;
    }

    // Keeps the Lagrangian's gradient, and returns the largest scaled slope that the bounds do not account for.
    private double PrepareUpdate()
    {
        _model.LagrangianGradient(_program.Multipliers, _gradient);
        double slope = 0;
        for (int place = 0; place < _model.Size; place++)
        {
            // At the quadratic program's optimum this is the metric times the step.
            _expected[place] = -(_gradient[place] + _program.Multipliers[_model.RowCount + place]);
            slope = double.MaxNative(slope, Math.Abs(_expected[place]) * _model.Scales[place]);
        }

        return slope;
    }

    private void UpdateMetric()
    {
        _model.LagrangianGradient(_program.Multipliers, _observed);
        for (int place = 0; place < _model.Size; place++)
        {
            _step[place] = _search.Length * _program.Step[place];
            _expected[place] *= _search.Length;
            _observed[place] = _step[place] == 0 ? _expected[place] : _observed[place] - _gradient[place];
        }

        _metric.Update(_step, _observed, _expected);
    }

    private bool IsSettlingAboveCutoff(double change)
    {
        double gap = _problem.Current.Objective - _problem.Allowance.Cutoff;
        _settlingSteps = change < SettlingShare * gap && !_metric.IsFresh && !_program.IsRelaxed ? _settlingSteps + 1 : 0;
        return _settlingSteps >= SettlingSteps;
    }

    private LocalStatus? Restart()
    {
        double objective = _problem.Current.Objective;
        bool hasMoved = Math.Abs(objective - _objectiveAtRestart) > 100 * Precision * Magnitude;
        if (!_problem.Allowance.HasEvaluations)
        {
            return LocalStatus.Limited;
        }

        if (_metric.IsFresh || !hasMoved || ++_restarts > MostRestarts)
        {
            return _model.Violation <= Leniency ? LocalStatus.Stalled : LocalStatus.Infeasible;
        }

        _objectiveAtRestart = objective;
        _model.Rescale();
        ResetMetric();
        return null;
    }
}
