namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>A primal-dual barrier method with exact sparse Hessians, for problems with many free variables.</summary>
internal sealed class InteriorPointMethod : ILocalMethod
{
    private const int MostIterations = 3000;
    private const int MostAttempts = 3;

    // The objective is settled when a step and the barrier would change it by less than this share.
    private const double Precision = 1e-11;

    // Where the objective is flat, a variable is taken to matter by this share of its part in the whole.
    private const double FlatShare = 1e-3;

    private const double FirstGapShare = 1e-2;
    private const double FirstWeightShare = 0.1;
    private const double WeightFall = 0.2;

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
    private ObjectiveSize _size;

    public InteriorPointMethod(SmoothInstance problem, NewtonStructure structure, double[] inputs)
    {
        (_problem, _isTooLarge) = (problem, structure.Factor.IsTooLarge);
        (_scaling, _barrier, _definitions) = (new(problem), new(problem), new(problem));
        _contact = new(problem, _scaling, _definitions);
        _newton = new(problem, structure, _barrier, _scaling, inputs);
        _search = new(problem, _barrier, _scaling, _definitions);
    }

    private double Magnitude => _size.At(_problem.Current.Objective);

    private double Unit => Math.Max(_scaling.Objective, FlatShare * Magnitude / _problem.VariableCount);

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
        _size = ObjectiveSize.From(_problem.Current.Objective, _scaling.Objective);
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
            _contact.Settle(_barrier);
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
        while (_barrier.Weight > FinalWeight && proposal.IsCentredOn(_barrier))
        {
            _barrier.Weight = Math.Max(_barrier.Weight * WeightFall, FinalWeight * WeightFall);
            _search.Reset();
            proposal = Propose();
        }

        double leniency = _search.Halvings > 0 ? Leniency : 1;
        bool isSettled = (_barrier.Pairs.IsEmpty || _barrier.Weight <= FinalWeight)
            && proposal.Change <= leniency * Precision * Magnitude;
        if (isSettled && Violation(leniency) == 0)
        {
            return LocalStatus.Converged;
        }

        double promise = proposal.Change + (_barrier.Weight * _barrier.Pairs.Length);
        if (_problem.Allowance.IsOutOfReach(_problem.Current.Objective, promise) && Violation(Leniency) == 0)
        {
            return LocalStatus.CutOff;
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
        return Proposal.Of(_newton.Step, _problem, _barrier, _scaling);
    }

    private double Violation(double leniency)
    {
        double total = 0;
        for (int row = 0; row < _problem.RowCount; row++)
        {
            total += _scaling.BeyondTolerance(row, _problem.Excess(row, _problem.Current.Residuals[row]) / leniency);
        }

        return total;
    }

    private LocalStatus Stuck() => Violation(Leniency) == 0 ? LocalStatus.Stalled : LocalStatus.Infeasible;
}
