using System.Diagnostics;
using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>One solve: descents from the starts, then rounds of trials that double until the evidence is enough.</summary>
internal sealed class Search
{
    // A gain smaller than this share of the objective is not looked for.
    private const double SmallestGain = 1e-10;

    // Threads are used only while a limit on evaluations is too far off to decide which trial gets them.
    private const long MostEvaluationsOfATrial = 1L << 32;

    private readonly Landscape _landscape;
    private readonly SolverRequest _request;
    private readonly Region _region;
    private readonly Evidence _evidence;
    private readonly Planner _planner;
    private readonly Patience _patience;
    private readonly Worker?[] _workers;
    private readonly long _began = Stopwatch.GetTimestamp();
    private long _trialsPlanned;
    private int _rounds;
    private bool _ranAway;
    private bool _isCutShort;

    public Search(Landscape landscape, SolverRequest request)
    {
        (_landscape, _request) = (landscape, request);
        _region = new Region(landscape, request.Data);
        _evidence = new Evidence(landscape.Integers.Length == landscape.Problem.VariableCount);
        _planner = new Planner(landscape, request, _evidence);
        _patience = new Patience(request, _evidence, _region.Bounds.Movable.Length);
        _workers = new Worker?[Math.Clamp(request.Threads, 1, 256)];
    }

    private Judge Judge => WorkerOf(0).Judge;

    private bool IsSettled => _ranAway || _region.IsEmpty || _region.Box.Movable.Length == 0
        || (_region.IsConvex && _evidence.Exhaustions >= ((_landscape.Local.IsLarge || _landscape.Integers.Length > 0) && _evidence.HasFeasible ? 1 : 2))
        || (_evidence.Best is { IsFeasible: true } best
            && best.Objective <= Math.Max(_request.Target, _region.Floor + _evidence.Resolution(SmallestGain)));

    private bool HasHadEnough => _patience.IsSure(_rounds)
        || (_patience.IsWeary(_rounds) && Stopwatch.GetElapsedTime(_began) >= _request.TimeToSpend);

    public SolverResult Run()
    {
        if (_region.IsEmpty)
        {
            return new SolverResult(SolveStatus.Infeasible);
        }

        Open();
        if (_request.Effort != Effort.Local || !_request.Polish)
        {
            Explore();
        }

        return _evidence.Best is { IsFeasible: true } best && !_ranAway
            ? new SolverResult(SolveStatus.Feasible, best.Point, best.Objective) { Duals = best.Duals }
            : new SolverResult(_region.IsEmpty && !_ranAway ? SolveStatus.Infeasible : SolveStatus.NotFound) { RanAway = _ranAway };
    }

    private Worker WorkerOf(int thread) => _workers[thread] ??= new Worker(_landscape, _region.Bounds, _request);

    private void Open()
    {
        var random = new RandomStream(_request.Seed, _trialsPlanned++);
        List<Trial> trials = [];
        foreach (double[] start in _request.Starts.DefaultIfEmpty([]))
        {
            double[] point = _region.Bounds.Complete(start, random);
            _evidence.Add(Judge.Assess(point));
            trials.Add(new Trial(TrialKind.Descend) { Start = point });
        }

        if (_request.Polish && !IsSettled)
        {
            Perform(trials, new Setting(0, _region.Bounds, null), threads: 1);
        }

        if (!IsSettled && !_isCutShort)
        {
            _region.Analyse();
            CheckForRunaway();
        }
    }

    private void Explore()
    {
        double cap = double.PositiveInfinity;
        for (; !IsSettled && !_isCutShort && !HasHadEnough; _rounds++)
        {
            if (_rounds > 0 && _evidence.Best is { IsFeasible: true } best && best.Objective < cap && Knob.Cut > 0)
            {
                _region.Cap(cap = best.Objective);
            }

            if (!IsSettled)
            {
                Perform(_planner.Plan(_rounds, _region.IsConvex).FindAll(t => Knob.Only == 7 || t.Kind == TrialKind.Anneal), new Setting(_rounds, _region.Box, _evidence.Best), _rounds > 0 || _landscape.Local.IsLarge ? _workers.Length : 1);
                CheckForRunaway();
            }
        }

        if (_region.Box.Movable.Length == 0)
        {
            _evidence.Add(Judge.Assess(Array.ConvertAll(_region.Box.Ranges, range => range.Low)));
        }
    }

    private void CheckForRunaway() => _ranAway = _evidence.Best is { } best && Runaway.IsShownBy(best, _region, Judge);

    private void Perform(List<Trial> trials, Setting setting, int threads)
    {
        Budget budget = _request.Budget;
        long firstStream = _trialsPlanned;
        _trialsPlanned += trials.Count;
        var crew = new Crew<Outcome>(trials.Count, (thread, index, unwanted) => WorkerOf(thread).Run(
            trials[index],
            setting,
            new RandomStream(_request.Seed, firstStream + index),
            new Meter(budget, Math.Min(budget.EvaluationsLeft, MostEvaluationsOfATrial), double.PositiveInfinity, unwanted)));
        crew.Run(budget.EvaluationsLeft / MostEvaluationsOfATrial > trials.Count ? threads : 1, Accept);
        _request.Progress?.Invoke(_evidence.HasFeasible ? _evidence.Best!.Objective : null);
    }

    private bool Accept(Outcome outcome)
    {
        Candidate? before = _evidence.Best;
        _request.Budget.Spend(outcome.Meter.Evaluations);
        _evidence.Add(outcome);
        Knob.Last = (int)outcome.Trial.Kind; Knob.Work = _evidence.Work / 3e6;
        if (Knob.Trace) { Console.Error.WriteLine($"r{_rounds} {outcome.Trial.Kind} {outcome.Trial.Chains} f {outcome.Found?.Objective} v {outcome.Found?.Violation:g2} {outcome.Found?.IsStationary} ev {outcome.Meter.Evaluations} work {outcome.Meter.Work / 3e6:f3} t {Stopwatch.GetElapsedTime(_began).TotalMilliseconds:f3}"); }
        if (_evidence.Best is { IsFeasible: true } best && best != before)
        {
            _request.Progress?.Invoke(best.Objective);
        }

        _isCutShort = (outcome.Meter.IsStopped || !IsSettled) && _request.Budget.IsSpent();
        return !_isCutShort && !IsSettled && !HasHadEnough && _evidence.Best is not { IsFeasible: true, RanAway: true };
    }
}
