namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>A primal-dual barrier method with exact sparse Hessians, for problems with many free variables.</summary>
internal sealed class InteriorPointMethod : ILocalMethod
{
    private const int MostIterations = 3000;
    private const int MostAttempts = 3;

    // The objective is settled when a step and the barrier would change it by less than this share.
    private const double Precision = 1e-11;
    private const double LeastMagnitude = 1e-3;

    private const double FirstGapShare = 1e-2;
    private const double FirstWeightShare = 0.1;
    private const double WeightFall = 0.2;
    private const double KeptShare = 5e-3;

    // The weight falls when the step promises less than this many weights a pair, and this share of it can be taken.
    private const double CentredChange = 2;
    private const double CentredLength = 0.6;

    // Once rounding makes the steps fail, the tests of convergence are eased by this factor.
    private const double Leniency = 300;

    private readonly SmoothInstance _problem;
    private readonly bool _isTooLarge;
    private readonly Scaling _scaling;
    private readonly Barrier _barrier;
    private readonly NewtonSystem _newton;
    private readonly FilterSearch _search;
    private readonly Definitions _definitions;
    private readonly BoundContact _contact;
    private readonly Damping _damping = new();
    private readonly Stagnation _stagnation = new();
    private double _leastMagnitude;

    public InteriorPointMethod(SmoothInstance problem, NewtonStructure structure, double[] inputs)
    {
        (_problem, _isTooLarge) = (problem, structure.Factor.IsTooLarge);
        (_scaling, _barrier, _definitions) = (new(problem), new(problem), new(problem));
        _contact = new(problem, _definitions);
        _newton = new(problem, structure, _barrier, _scaling, inputs);
        _search = new(problem, _barrier, _scaling, _definitions);
    }

    private double Magnitude => Math.Max(Math.Abs(_problem.Current.Objective), _leastMagnitude);

    private double Unit => Math.Max(_scaling.Objective, LeastMagnitude * Magnitude / _problem.VariableCount);

    private double FinalWeight => Precision * Magnitude / Math.Max(_barrier.Pairs.Length, 1);

    public LocalStatus Run()
    {
        LocalStatus status = LocalStatus.Stalled;
        for (int attempt = 0; attempt < MostAttempts && !_isTooLarge && TryBegin(); attempt++)
        {
            status = Attempt();
            if (status != LocalStatus.Infeasible)
            {
                break;
            }
        }

        return status;
    }

    private bool TryBegin()
    {
        if (!_contact.TryLeave(FirstGapShare) && !_contact.TryLeave(Precision))
        {
            return false;
        }

        Array.Clear(_problem.Multipliers);
        _problem.Differentiate();
        _scaling.Update();
        double size = _scaling.Objective + Math.Abs(_problem.Current.Objective);
        _leastMagnitude = LeastMagnitude * (size > 0 ? Math.Min(1, size) : 1);
        _damping.Begin();
        _stagnation.Begin();
        _barrier.Begin(FirstWeightShare * Unit, _scaling, FirstGapShare);
        _newton.Begin();
        _search.Begin();
        return true;
    }

    private LocalStatus Attempt()
    {
        LocalStatus? status = null;
        for (int left = MostIterations; status is null; left--)
        {
            status = left == 0 ? LocalStatus.Stalled
                : _problem.Allowance.TryIterate(isCheap: false) ? Iterate()
                : LocalStatus.Limited;
        }

        if (status == LocalStatus.Converged)
        {
            _contact.Settle(_barrier, _scaling);
        }

        return status.Value;
    }

    private LocalStatus? Iterate()
    {
        _definitions.UpdateMultipliers();
        if (!_newton.TryFactorize(Unit, _damping.Curvature))
        {
            return Stuck();
        }

        Proposal proposal = Propose();
        while (_barrier.Weight > FinalWeight && IsCentred(proposal))
        {
            _barrier.Weight = Math.Max(_barrier.Weight * WeightFall, FinalWeight / 4);
            _search.Reset();
            proposal = Propose();
        }

        double leniency = _search.Halvings > 0 ? Leniency : 1;
        bool isSettled = _barrier.Weight <= FinalWeight && proposal.Change <= leniency * Precision * Magnitude;
        if (isSettled && Violation(leniency) == 0)
        {
            return LocalStatus.Converged;
        }

        bool isStuck = _stagnation.IsStuck(_problem.Current.Objective, Magnitude, Violation(Leniency), _barrier.Weight);
        return isStuck ? Stuck() : Advance(proposal);
    }

    private LocalStatus? Advance(Proposal proposal)
    {
        bool hasMoved = _search.TryAdvance(_newton.Step, proposal.GapLength, proposal.Slope, Unit);
        _damping.Learn(hasMoved && !_search.WasFeasible ? 0 : _search.Halvings);
        if (!hasMoved)
        {
            _search.Reset();
            return !_problem.Allowance.HasEvaluations ? LocalStatus.Limited : _damping.IsExhausted ? Stuck() : null;
        }

        for (int row = 0; row < _problem.RowCount; row++)
        {
            _problem.Multipliers[row] += _search.Length * _newton.Step[_problem.VariableCount + row];
        }

        _barrier.Accept(proposal.PriceLength);
        _problem.Differentiate();
        _scaling.Update();
        return _problem.HasRunAway() ? LocalStatus.RanAway : null;
    }

    private Proposal Propose()
    {
        _newton.Solve();
        double[] step = _newton.Step;
        (double gapLength, double priceLength) = _barrier.Follow(step, KeptShare);
        (double slope, double change) = (0, 0);
        for (int entry = _problem.Pattern.Starts[^2]; entry < _problem.Slopes.Length; entry++)
        {
            slope += _problem.Slopes[entry] * step[_problem.Pattern.Columns[entry]];
        }

        foreach (ref Pair pair in _barrier.Pairs)
        {
            slope -= _barrier.Weight * pair.GapStep / pair.Gap;
            change += pair.IsSlack ? Repair(pair.Unknown - _problem.VariableCount, pair.Gap) : 0;
        }

        for (int row = 0; row < _problem.RowCount; row++)
        {
            change += _problem.IsEquality[row] ? Repair(row, 0) : 0;
        }

        return new(gapLength, priceLength, slope, change + Math.Abs(slope));
    }

    // What it costs the objective to make a row hold.
    private double Repair(int row, double slack) =>
        Math.Abs(_problem.Multipliers[row] + _newton.Step[_problem.VariableCount + row])
        * Math.Max(Math.Abs(_problem.Current.Residuals[row] + slack) - _scaling.Tolerances[row], 0);

    private bool IsCentred(Proposal proposal) =>
        _barrier.Pairs.IsEmpty || (proposal.Change <= CentredChange * _barrier.Weight * _barrier.Pairs.Length && Math.Min(proposal.GapLength, proposal.PriceLength) >= CentredLength);

    private double Violation(double leniency)
    {
        double total = 0;
        for (int row = 0; row < _problem.RowCount; row++)
        {
            total += Math.Max(_problem.Excess(row, _problem.Current.Residuals[row]) - (leniency * _scaling.Tolerances[row]), 0);
        }

        return total;
    }

    private LocalStatus Stuck() => Violation(Leniency) == 0 ? LocalStatus.Stalled : LocalStatus.Infeasible;

    /// <param name="GapLength">The share of the step that keeps the gaps positive.</param>
    /// <param name="PriceLength">The same for the prices.</param>
    /// <param name="Slope">The barrier objective's slope along the step.</param>
    /// <param name="Change">How far the step says the barrier objective is from its optimum.</param>
    private readonly record struct Proposal(double GapLength, double PriceLength, double Slope, double Change);
}
