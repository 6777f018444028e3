namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>Sequential quadratic programming with a BFGS metric, for problems with few free variables.</summary>
internal sealed class SqpMethod : ILocalMethod
{
    public const int MostVariables = 64;
    public const int MostRows = 3000;

    private const int WholeStepsForRelief = 3;
    private const int MostRestarts = 4;

    // A new metric makes the steepest variable move by its scale over this, unless the objective is all but flat.
    private const double FirstCurvature = 2;
    private const double FlatShare = 1e-3;

    private readonly SmoothInstance _problem;
    private readonly Linearization _model;
    private readonly Metric _metric;
    private readonly ElasticProgram _program;
    private readonly PenaltySteering _steering;
    private readonly MeritSearch _search;
    private readonly Convergence _convergence;
    private readonly double[] _step;
    private readonly double[] _gradient;
    private readonly double[] _observed;
    private readonly double[] _expected;
    private int _restarts;
    private int _wholeSteps;

    public SqpMethod(SmoothInstance problem)
    {
        int capacity = Math.Min(problem.VariableCount, MostVariables);
        _problem = problem;
        _model = new(problem, capacity);
        _metric = new(capacity);
        _program = new(_model, _metric, capacity, problem.IsCheap ? null : problem.Allowance);
        _steering = new(_model, _program);
        _search = new(problem, _model, _program, capacity);
        _convergence = new(problem, _model, _program);
        (_step, _gradient) = (Dense.Vector(capacity), Dense.Vector(capacity));
        (_observed, _expected) = (Dense.Vector(capacity), Dense.Vector(capacity));
    }

    private double ObjectiveNorm => Math.Max(_model.ObjectiveNorm, FlatShare * _convergence.Magnitude);

    public LocalStatus Run()
    {
        Begin();
        LocalStatus? status = null;
        for (int iteration = 1; status is null; iteration++)
        {
            status = !_convergence.IsWorthContinuing(iteration) ? LocalStatus.Stalled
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
        _restarts = 0;
        _model.Begin();
        _model.Update();
        _convergence.Begin();
        _steering.Begin(ObjectiveNorm);
        ResetMetric();
    }

    private void ResetMetric()
    {
        _metric.Reset(_model.Size, _model.Scales, FirstCurvature * ObjectiveNorm);
        _wholeSteps = WholeStepsForRelief;
        _program.Forget();
        _search.Begin();
    }

    private LocalStatus? Iterate()
    {
        _steering.FindStep();
        if (_steering.IsHopeless)
        {
            return LocalStatus.Infeasible;
        }

        KeepGradient();
        _convergence.ObserveStep(_expected, isTrusted: !_metric.IsFresh);
        if (_convergence.HasArrived)
        {
            // The last step is too short to matter to the objective, but it takes the rows down to rounding.
            _ = _model.Violation > 0 && _search.TryAdvance();
            return LocalStatus.Converged;
        }

        return _convergence.IsSettlingAboveCutoff ? LocalStatus.CutOff
            : _convergence.IsIdling || !_search.TryAdvance() ? Recover()
            : _problem.HasRunAway() ? LocalStatus.RanAway
            : Learn();
    }

    private void KeepGradient()
    {
        _model.LagrangianGradient(_program.Multipliers, _gradient);
        for (int place = 0; place < _model.Size; place++)
        {
            // At the quadratic program's optimum this is the metric times the step.
            _expected[place] = -(_gradient[place] + _program.Multipliers[_model.RowCount + place]);
        }
    }

    private LocalStatus? Learn()
    {
        _convergence.ObserveGain(_search.Gain);
        bool wasStranded = _model.IsStranded;
        _model.Update();
        if (_model.IsStranded && !wasStranded)
        {
            _search.Retreat();
            _model.Update();
            return null;
        }

        _model.LagrangianGradient(_program.Multipliers, _observed);
        for (int place = 0; place < _model.Size; place++)
        {
            // A variable that stays on its bound teaches nothing, and its slope there may be wild.
            _step[place] = _search.Length * _program.Step[place];
            _expected[place] *= _search.Length;
            _observed[place] = _step[place] == 0 ? _expected[place] : _observed[place] - _gradient[place];
        }

        _wholeSteps = _search.Length == 1 ? _wholeSteps + 1 : 0;
        _metric.Update(_step, _observed, _expected, mayRelieve: _wholeSteps >= WholeStepsForRelief);
        return null;
    }

    // No step helps: either rounding is in the way, or the metric is wrong and starts afresh.
    private LocalStatus? Recover()
    {
        if (!_problem.Allowance.HasEvaluations)
        {
            return LocalStatus.Limited;
        }

        if (_convergence.HasNearlyArrived)
        {
            return LocalStatus.Converged;
        }

        if (_metric.IsFresh || ++_restarts > MostRestarts || !_convergence.TryRestart())
        {
            return _convergence.IsNearlyFeasible ? LocalStatus.Stalled : LocalStatus.Infeasible;
        }

        _model.Rescale();
        ResetMetric();
        return null;
    }
}
