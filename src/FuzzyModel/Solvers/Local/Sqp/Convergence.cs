namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>Judges from each step whether a run has arrived, is idling, or is not worth finishing.</summary>
internal sealed class Convergence(SmoothInstance problem, Linearization model, ElasticProgram program)
{
    // The objective is settled when a step would change it by less than this share.
    private const double Precision = 1e-12;

    // At an optimum, the Lagrangian's gradient is below this share of the objective's magnitude or norm.
    private const double Stationarity = 1e-4;

    // When no step helps any more, rows may fail by this many times their tolerance.
    private const double Leniency = 1000;

    // Shares of the objective's magnitude: a step that gains less is idle, and a restart that does was in vain.
    private const double IdleShare = 1e-14;
    private const double FruitfulShare = 1e-10;
    private const int IdleStepsAllowed = 3;

    // A run is cut off when this many steps in a row leave the cutoff out of reach.
    private const int SettlingSteps = 2;

    // Past its usual length, a run goes on only while each window of iterations gains this share of the objective.
    private const double WindowShare = 1e-6;
    private const int Window = 25;
    private const int BaseWindows = 6;
    private const int LongestExtension = 10;

    private ObjectiveSize _size;
    private double _objectiveAtWindow;
    private double _change;
    private double _slope;
    private double _objectiveAtRestart;
    private int _idleSteps;
    private int _settlingSteps;

    public double Magnitude => _size.At(problem.Current.Objective);

    public bool HasArrived => model.Violation <= 1 && _change <= Precision * Magnitude && IsStationary(Magnitude);

    public bool IsNearlyFeasible => model.Violation <= Leniency;

    /// <summary>What <see cref="HasArrived"/> asks, eased for when rounding lets no step succeed.</summary>
    public bool HasNearlyArrived => IsNearlyFeasible && IsStationary(Math.Max(Magnitude, _size.Unit));

    public bool IsIdling => _idleSteps > IdleStepsAllowed || !double.IsFinite(_change);

    public bool IsSettlingAboveCutoff => _settlingSteps >= SettlingSteps;

    public void Begin()
    {
        _size = ObjectiveSize.From(problem.Current.Objective, model.ObjectiveNorm);
        (_idleSteps, _settlingSteps, _objectiveAtRestart) = (0, 0, double.PositiveInfinity);
    }

    /// <param name="pull">The Lagrangian's gradient, less what the bounds account for.</param>
    /// <param name="isTrusted">The metric has learnt enough for the step's length to mean something.</param>
    public void ObserveStep(double[] pull, bool isTrusted)
    {
        (_change, _slope) = (Math.Abs(Dense.Dot(model.ObjectiveGradient, program.Step, model.Size)), 0);
        for (int row = 0; row < model.RowCount; row++)
        {
            _change += Math.Abs(program.Multipliers[row] * model.Residuals[row]);
        }

        for (int place = 0; place < model.Size; place++)
        {
            _slope = double.MaxNative(_slope, Math.Abs(pull[place]) * model.Scales[place]);
        }

        bool isOutOfReach = problem.Allowance.IsOutOfReach(problem.Current.Objective, _change);
        _settlingSteps = isTrusted && !program.IsRelaxed && isOutOfReach ? _settlingSteps + 1 : 0;
    }

    public bool IsWorthContinuing(int iteration)
    {
        if (iteration % Window != 0)
        {
            return true;
        }

        int usual = Window * (BaseWindows + model.Size);
        bool hasGained = _objectiveAtWindow - problem.Current.Objective > WindowShare * Magnitude;
        _objectiveAtWindow = problem.Current.Objective;
        return iteration < usual || (hasGained && iteration < LongestExtension * usual);
    }

    public void ObserveGain(double gain) => _idleSteps = gain <= IdleShare * Magnitude ? _idleSteps + 1 : 0;

    /// <summary>Notes a restart. False if the one before it led nowhere.</summary>
    public bool TryRestart()
    {
        bool hasMoved = Math.Abs(problem.Current.Objective - _objectiveAtRestart) > FruitfulShare * Magnitude;
        (_objectiveAtRestart, _idleSteps) = (problem.Current.Objective, 0);
        return hasMoved;
    }

    private bool IsStationary(double size) => _slope <= Stationarity * Math.Max(size, model.ObjectiveNorm);
}
