using System.Runtime.CompilerServices;
using FuzzyModel.Algebra;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>What one run of population annealing is to do.</summary>
/// <param name="Box">Where the chains may go.</param>
/// <param name="Reach">Where they begin.</param>
/// <param name="Size">How many there are: a multiple of the lanes.</param>
/// <param name="Precision">The run ends when the energies agree to this share of their size.</param>
internal sealed record AnnealPlan(Box Box, Reach Reach, int Size, double Precision)
{
    /// <summary>If given, one chain begins here.</summary>
    public double[]? Start { get; init; }

    public int MostStages { get; init; } = 400;
}

/// <summary>One run of population annealing, in stages: survey the chains, cool and resample them, move them.</summary>
internal sealed class Anneal<T>
{
    private const int ChangesBetweenPolls = 2048;

    private readonly AnnealPlan _plan;
    private readonly MoveKernel<T> _kernel;
    private readonly MoveEvaluator<T> _evaluator;
    private readonly Population _population;
    private readonly Penalties<T> _penalties;
    private readonly Thermostat _thermostat;
    private readonly Mover<T> _mover;
    private readonly Partners _partners;
    private readonly RandomStream _random;
    private readonly Meter _meter;
    private readonly double[] _feasible;
    private double _feasibleObjective = double.PositiveInfinity;

    public Anneal(
        CrispProblem problem, MoveKernel<T> kernel, Partners partners, double[] inputs, AnnealPlan plan, RandomStream random, Meter meter)
    {
        (_plan, _kernel, _partners, _random, _meter) = (plan, kernel, partners, random, meter);
        _evaluator = new MoveEvaluator<T>(kernel, inputs);
        _population = new Population(plan.Size, problem.VariableCount);
        _penalties = new Penalties<T>(problem.Rows, _evaluator, problem.VariableCount);
        _thermostat = new Thermostat(_population, random);
        _mover = new Mover<T>(_evaluator, _population, plan.Box, plan.Reach, random);
        _feasible = new double[problem.VariableCount];
    }

    /// <summary>The point of lowest energy at the end, and the best one seen that broke no row, if any.</summary>
    public (double[] Coldest, double[]? Feasible) Run()
    {
        Scatter();
        double firstSpread = 0;
        int stage = 0;
        for (; Survey() && stage < _plan.MostStages; stage++)
        {
            _thermostat.Cool();
            firstSpread = stage == 0 ? _thermostat.Spread : firstSpread;
            double scale = Math.Max(Math.Abs(_population.EnergyAt(0)), _plan.Precision * Math.Min(firstSpread, 1));
            if (stage > 5 && Math.Max(_thermostat.Spread, _thermostat.Temperature) <= _plan.Precision * scale && (double.IsFinite(scale) || stage > 20))
            {
                break;
            }

            Move();
            _penalties.Adapt(_plan.Size);
        }

        if (Knob.Trace) { Console.Error.WriteLine($"   stages {stage} T {_thermostat.Temperature:g3} E {_population.EnergyAt(0)} feas {_feasibleObjective}"); }
        _population.Rank();
        double[] coldest = new double[_feasible.Length];
        _population.Read(_population.Order[0], coldest);
        return (coldest, _feasibleObjective < double.PositiveInfinity ? _feasible : null);
    }

    private void Scatter()
    {
        for (int chain = 0; chain < _plan.Size; chain++)
        {
            _population.Write(chain, chain == 0 && _plan.Start is { } start ? start : _plan.Box.Draw(_plan.Reach, _random));
        }

        int sampled = Math.Min(_plan.Size, 32);
        double[] samples = new double[_kernel.OutputCount * sampled];
        for (int first = 0; first < sampled && _meter.TrySpend(Pack<T>.Count, _kernel.Cost); first += Pack<T>.Count)
        {
            _population.Load(first, _evaluator.Variables);
            _evaluator.Evaluate();
            for (int output = 0; output < _kernel.OutputCount; output++)
            {
                new Pack<T>(_evaluator.Results[output]).Store(samples, (output * sampled) + first);
            }
        }

        _penalties.Begin(output => Spread(samples.AsSpan(output * sampled, sampled)));
    }

    private static double Spread(Span<double> values)
    {
        values.Sort();
        values = values[(values.LastIndexOf(double.NaN) + 1)..];
        double quartiles = values.IsEmpty ? 0 : values[values.Length * 3 / 4] - values[values.Length / 4];
        double spread = quartiles > 0 || values.IsEmpty ? quartiles : values[^1] - values[0];
        return double.IsNormal(spread) ? spread : 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Survey()
    {
        for (int first = 0; first < _plan.Size; first += Pack<T>.Count)
        {
            if (!_meter.TrySpend(Pack<T>.Count, _kernel.Cost + _feasible.Length))
            {
                return false;
            }

            _population.Load(first, _evaluator.Variables);
            Pack<T> energies = _evaluator.Evaluate();
            energies.Store(_population.Energies, first);
            Pack<T> objectives = _penalties.Observe().Select(double.NaN, energies);
            for (int lane = 0; lane < Pack<T>.Count; lane++)
            {
                if (objectives[lane] < _feasibleObjective)
                {
                    _feasibleObjective = objectives[lane];
                    _population.Read(first + lane, _feasible);
                }
            }
        }

        _population.Rank();
        return true;
    }

    private void Move()
    {
        _mover.Temperature = _thermostat.Temperature;
        int[] movable = _plan.Box.Movable;
        double moveWork = _kernel.MoveCost + 60;
        for (int first = 0; first < _plan.Size; first += Pack<T>.Count)
        {
            _mover.Begin(first);
            for (int at = 0; at < movable.Length; at += ChangesBetweenPolls)
            {
                ReadOnlySpan<int> variables = movable.AsSpan(at, Math.Min(ChangesBetweenPolls, movable.Length - at));
                for (int i = 0; i < Knob.Coord; i++)
                {
                    if (_meter.TrySpend(2 * variables.Length * Pack<T>.Count, 2 * variables.Length * moveWork))
                    {
                        _mover.Step(first, StepKind.Adaptive, variables);
                        _mover.Step(first, _random.Chance(0.5) ? StepKind.Gap : StepKind.Leap, variables);
                    }
                }

                if (_random.Chance(Knob.Swap) && _meter.TrySpend(variables.Length * Pack<T>.Count, 2 * variables.Length * moveWork))
                {
                    _mover.Trade(first, _partners, variables);
                }
            }

            _mover.End(first);
        }

        double shiftWork = _kernel.Cost + (20 * movable.Length) + 100;
        int shifts = (int)(Knob.Diff * Math.Clamp(2 * movable.Length * moveWork / shiftWork, 2, 20));
        for (int shift = 0; shift < shifts; shift++)
        {
            for (int first = 0; first < _plan.Size && _meter.TrySpend(Pack<T>.Count, shiftWork); first += Pack<T>.Count)
            {
                _mover.Shift(first);
            }
        }
    }
}
