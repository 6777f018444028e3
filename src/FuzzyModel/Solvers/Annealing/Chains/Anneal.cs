using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>What one run of annealing is to do.</summary>
/// <param name="Box">Where the chains may go.</param>
/// <param name="Reach">Where they begin.</param>
/// <param name="Chains">How many there are: a multiple of the lanes.</param>
/// <param name="Precision">The run ends when the energies agree to this share of their size.</param>
/// <param name="Work">It cools faster if it would otherwise need more work than this.</param>
internal sealed record AnnealPlan(Box Box, Reach Reach, int Chains, double Precision, double Work);

/// <summary>One run of a population of chains, in stages: survey them, cool them, move them.</summary>
internal sealed class Anneal<T>
{
    private const int FewestStages = 30;
    private const int MostStagesPerDecade = 100;

    // What a move costs beside its evaluation, in the units of Costs.
    private const int StepWork = 60;
    private const int ShiftWork = 100;
    private const int ShiftWorkPerVariable = 20;
    private const int WorkBetweenPolls = 1_000_000;

    private const double ChanceOfSwaps = 0.3;
    private const double StepsPerVariable = 2 + ChanceOfSwaps;
    private const int TradesPerVariable = 2;
    private const int FewestShifts = 2;
    private const int MostShifts = 20;

    private readonly AnnealPlan _plan;
    private readonly Energy<T> _energy;
    private readonly Population _population;
    private readonly Surveyor<T> _surveyor;
    private readonly Thermostat _thermostat;
    private readonly Mover<T> _mover;
    private readonly RandomStream _random;
    private readonly Meter _meter;
    private readonly double _stepWork;
    private readonly double _shiftWork;
    private readonly int _shifts;
    private readonly int _trades;

    public Anneal(Energy<T> energy, double[] inputs, AnnealPlan plan, RandomStream random, Meter meter)
    {
        (_plan, _energy, _random, _meter) = (plan, energy, random, meter);
        var evaluator = new MoveEvaluator<T>(energy.Kernel, inputs);
        _population = new Population(plan.Chains, plan.Box.Ranges.Length);
        _surveyor = new Surveyor<T>(energy, evaluator, _population, meter);
        _mover = new Mover<T>(evaluator, _population, plan.Box, plan.Reach, random);

        // Steps and shifts get about equal shares of the work.
        int movable = plan.Box.Movable.Length;
        _stepWork = energy.Kernel.MoveCost + StepWork;
        _shiftWork = energy.Kernel.Cost + (ShiftWorkPerVariable * movable) + ShiftWork;
        _shifts = (int)Math.Clamp(2 * movable * _stepWork / _shiftWork, FewestShifts, MostShifts);
        _trades = energy.NeedsTrades ? TradesPerVariable : 0;
        _thermostat = new Thermostat(plan.Precision, AffordableStages());
        Scatter();
    }

    /// <summary>The point of lowest energy at the end, and the best one seen that broke no row, if any.</summary>
    public (double[] Coldest, double[]? Feasible) Run()
    {
        while (TryStage())
        {
        }

        double[] coldest = new double[_plan.Box.Ranges.Length];
        _population.Read(_population.Order[0], coldest);
        return (coldest, _surveyor.BestFeasible);
    }

    /// <summary>False once the run is over. It allocates nothing.</summary>
    public bool TryStage()
    {
        if (!_surveyor.TrySurvey() || !_thermostat.TryCool(_population.RankedEnergies))
        {
            return false;
        }

        _mover.Temperature = _thermostat.Temperature;
        for (int first = 0; first < _plan.Chains && !_meter.IsStopped; first += Pack<T>.Count)
        {
            Sweep(first);
        }

        for (int shift = 0; shift < _shifts; shift++)
        {
            for (int first = 0; first < _plan.Chains && TrySpend(1, _shiftWork); first += Pack<T>.Count)
            {
                _mover.Shift(first);
            }
        }

        return true;
    }

    private void Scatter()
    {
        for (int chain = 0; chain < _plan.Chains; chain++)
        {
            _population.Write(chain, _plan.Box.Draw(_plan.Reach, Box.Whole, _random));
        }

        _surveyor.Calibrate();
    }

    private int AffordableStages()
    {
        double steps = (StepsPerVariable + _trades) * _plan.Box.Movable.Length, shifts = _shifts + 1;
        double byWork = _plan.Work * Pack<T>.Count / _plan.Chains / ((steps * _stepWork) + (shifts * _shiftWork));
        double byEvaluations = _meter.EvaluationsLeft / (_plan.Chains * (steps + shifts));
        double most = -MostStagesPerDecade * Math.Log10(_plan.Precision);
        return (int)Math.Clamp(Math.Min(byWork, byEvaluations), FewestStages, most);
    }

    private bool TrySpend(int moves, double workOfEach) => _meter.TrySpend(moves * Pack<T>.Count, moves * workOfEach);

    private void Sweep(int first)
    {
        int batch = 1 + (int)(WorkBetweenPolls / _stepWork);
        _mover.Begin(first);
        for (ReadOnlySpan<int> rest = _plan.Box.Movable; !rest.IsEmpty; rest = rest[Math.Min(batch, rest.Length)..])
        {
            ReadOnlySpan<int> variables = rest[..Math.Min(batch, rest.Length)];
            if (TrySpend(2 * variables.Length, _stepWork))
            {
                _mover.Step(first, StepKind.Adaptive, variables);
                _mover.Step(first, _random.Chance(0.5) ? StepKind.Gap : StepKind.Leap, variables);
            }

            if (_random.Chance(ChanceOfSwaps) && TrySpend(variables.Length, 2 * _stepWork))
            {
                _mover.Trade(first, StepKind.Swap, _energy.Partners, variables);
            }

            for (int trade = 0; trade < _trades && TrySpend(variables.Length, 2 * _stepWork); trade++)
            {
                _mover.Trade(first, (StepKind)_random.Next((int)StepKind.Swap), _energy.Partners, variables);
            }
        }

        _mover.End(first);
    }
}
