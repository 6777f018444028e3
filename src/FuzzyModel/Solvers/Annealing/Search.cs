using System.Diagnostics;
using FuzzyModel.Solvers.Annealing.Trials;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>One solve: descents from the starts, then growing rounds of trials until the evidence is enough.</summary>
internal sealed class Search
{
    // A gain smaller than this share of the objective is not looked for.
    private const double SmallestGain = 1e-10;
    private const double CheapWork = 5 * Meter.Millisecond;

    private readonly Landscape _landscape;
    private readonly SolverRequest _request;
    private readonly Region _region;
    private readonly Evidence _evidence;
    private readonly Patience _patience;
    private readonly Workforce _workforce;
    private readonly long _began = Stopwatch.GetTimestamp();
    private int _rounds;
    private bool _ranAway;
    private bool _isCutShort;

    public Search(Landscape landscape, SolverRequest request)
    {
        (_landscape, _request) = (landscape, request);
        _region = new Region(landscape, request.Data);
        _evidence = new Evidence(hasOnlyIntegers: !landscape.HasReals);
        _patience = new Patience(request, _evidence, _region.Bounds.Movable.Length);
        _workforce = new Workforce(landscape, _region.Bounds, request);
    }

    /// <summary>No trial could find anything better, or nothing better is wanted.</summary>
    private bool IsSettled => _ranAway
        || _region.IsEmpty
        || _region.Box.Movable.Length == 0
        || (_region.IsConvex && _evidence.Exhaustions >= ExhaustionsNeeded)
        || (_evidence.Best is { IsFeasible: true } best
            && best.Objective <= Math.Max(_request.Target, _region.Floor + _evidence.Resolution(SmallestGain)));

    // Where it is cheap, a second trial guards against one that a badly scaled problem stopped early.
    private int ExhaustionsNeeded => _evidence.HasFeasible && _evidence.Work > CheapWork ? 1 : 2;

    private bool IsOver => IsSettled
        || _isCutShort
        || _patience.IsSure(_rounds)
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

        return _evidence.Best switch
        {
            _ when _ranAway => new SolverResult(SolveStatus.NotFound) { RanAway = true },
            { IsFeasible: true } best => new(SolveStatus.Feasible, best.Point, best.Objective) { Duals = best.Duals },
            _ => new SolverResult(_region.IsEmpty ? SolveStatus.Infeasible : SolveStatus.NotFound),
        };
    }

    // The first descent comes before any analysis, because it often has the answer sooner.
    private void Open()
    {
        RandomStream random = _workforce.NextStream();
        List<Trial> trials = [];
        foreach (double[] start in _request.Starts.DefaultIfEmpty([]))
        {
            double[] point = _region.Bounds.Complete(start, random);
            _evidence.Add(_workforce.Judge.Assess(point));
            trials.Add(new Trial(TrialKind.Descend) { Start = point });
        }

        if (_request.Polish && !IsSettled)
        {
            _workforce.Perform(trials, new Setting(0, _region.Bounds, null), useThreads: false, AcceptStart);
        }

        if (!_evidence.HasFeasible)
        {
            // Doing as little as the bounds allow is often feasible, and is something to show if time runs out.
            _evidence.Add(_workforce.Judge.Assess(Array.ConvertAll(_region.Bounds.Ranges, range => range.Clamp(0))));
        }

        if (!IsSettled && !_isCutShort)
        {
            _region.Analyse();
            _ranAway = Runaway.IsShownBy(_evidence.Best, _region, _workforce.Judge);
        }

        Report();
    }

    private void Explore()
    {
        var planner = new Planner(_landscape, _request, _evidence);
        for (; !IsOver; _rounds++)
        {
            var setting = new Setting(_rounds, _region.Box, _evidence.Best);
            bool useThreads = _rounds > 0 || _landscape.Local.IsLarge || !_request.Polish;
            _workforce.Perform(planner.Plan(_rounds, _region.IsConvex), setting, useThreads, Accept);
            _ranAway = Runaway.IsShownBy(_evidence.Best, _region, _workforce.Judge);
            Report();
            if (_evidence.Best is { IsFeasible: true } best && !IsOver)
            {
                _region.Cap(best.Objective);
            }
        }

        if (_region.Box.Movable.Length == 0)
        {
            _evidence.Add(_workforce.Judge.Assess(Array.ConvertAll(_region.Box.Ranges, range => range.Low)));
        }
    }

    // Every start gets its descent, however many of them agree.
    private bool AcceptStart(Outcome outcome) => Accept(outcome) || !(IsSettled || _isCutShort);

    private bool Accept(Outcome outcome)
    {
        Candidate? before = _evidence.Best;
        _evidence.Add(outcome);
        if (_evidence.HasFeasible && !ReferenceEquals(_evidence.Best, before))
        {
            Report();
        }

        _isCutShort = (outcome.Meter.IsStopped || !IsOver) && _request.Budget.IsSpent();
        return !IsOver && !(_evidence.Best is { IsFeasible: true, RanAway: true } && double.IsInfinity(_region.Floor));
    }

    private void Report() => _request.Progress?.Invoke(_evidence.HasFeasible ? _evidence.Best?.Objective : null);
}
