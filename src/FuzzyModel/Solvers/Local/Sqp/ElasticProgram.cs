namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>
/// Finds the step of one iteration by the dual method of Goldfarb and Idnani, with a cap on each row's multiplier.
/// A row that reaches its cap is left violated at that price, so there is a step even when the linearised rows
/// contradict each other. Constraints are numbered rows first, then one for the bounds of each variable.
/// </summary>
/// <remarks>A program that may take long is given an allowance to poll.</remarks>
internal sealed class ElasticProgram(Linearization model, Metric metric, int capacity, Allowance? polled)
{
    private const int Nobody = -1;
    private const int PivotsPerConstraint = 6;

    // A dependent constraint is taken as redundant if it fails by this share of the way that the step has come, or
    // by this many times its own rounding error.
    private const double RedundantShare = 1e-14;
    private const double RoundingGrowth = 1e3;

    private readonly ActiveSet _active = new(metric, capacity);
    private readonly int _rowCount = model.RowCount;
    private readonly bool[] _isSettled = new bool[model.RowCount + capacity];
    private readonly double[] _least = new double[model.RowCount + capacity];
    private readonly double[] _most = new double[model.RowCount + capacity];
    private readonly double[] _memberResiduals = new double[capacity];
    private readonly int[] _formerMembers = new int[capacity];
    private double _reach;

    public double[] Step { get; } = Dense.Vector(capacity);

    /// <summary>Of the rows, then of the bounds: positive at an upper bound and negative at a lower.</summary>
    public double[] Multipliers { get; } = new double[model.RowCount + capacity];

    /// <summary>Some row was left violated at its cap.</summary>
    public bool IsRelaxed { get; private set; }

    public void Forget() => _active.Clear();

    public double CapOf(int row) => _most[row];

    /// <param name="penalty">The cap on a multiplier times its row's norm.</param>
    public void Solve(double penalty)
    {
        int formerCount = _active.Count;
        _active.Members.AsSpan(0, formerCount).CopyTo(_formerMembers);
        Begin(penalty);

        // The constraints of the last step are mostly those of this one, and trying them first saves the search.
        for (int i = 0; i < formerCount; i++)
        {
            if (Urgency(_formerMembers[i]) > 0)
            {
                Enforce(_formerMembers[i]);
            }
        }

        int pivots = PivotsPerConstraint * (_rowCount + model.Size);
        for (int next = MostUrgent(); next != Nobody && pivots-- > 0; next = MostUrgent())
        {
            polled?.ThrowIfInterrupted();
            Enforce(next);
        }

        Refine();
    }

    /// <summary>The shortest change that brings the active rows back to zero from these residuals.</summary>
    public bool TryCorrect(double[] residuals, double[] correction)
    {
        bool hasRows = false;
        for (int i = 0; i < _active.Count; i++)
        {
            int member = _active.Members[i];
            hasRows |= member < _rowCount;
            _memberResiduals[i] = member < _rowCount ? residuals[member] + model.Margins[member] : 0;
        }

        Dense.Clear(correction, model.Size);
        _active.Cancel(_memberResiduals, correction);
        return hasRows;
    }

    private void Begin(double penalty)
    {
        int size = model.Size;
        _active.Clear();
        _isSettled.AsSpan(0, _rowCount + size).Clear();
        Multipliers.AsSpan(0, _rowCount + size).Clear();
        for (int row = 0; row < _rowCount; row++)
        {
            _most[row] = penalty / model.Sizes[row];
            _least[row] = model.IsEquality[row] ? -_most[row] : 0;
        }

        Dense.Clear(Step, size);
        for (int i = 0; i < size; i++)
        {
            double[] direction = metric.Directions[i];
            Dense.AddScaled(Step, -Dense.Dot(direction, model.ObjectiveGradient, size), direction, size);
        }

        _reach = Math.Min(model.ScaledLength(Step), 1);
    }

    private int MostUrgent()
    {
        (int chosen, double most) = (Nobody, 0);
        for (int constraint = 0; constraint < _rowCount + model.Size; constraint++)
        {
            double urgency = _isSettled[constraint] ? 0 : Urgency(constraint);
            if (urgency > most)
            {
                (chosen, most) = (constraint, urgency);
            }
        }

        return chosen;
    }

    // Positive if the constraint's residual calls for a change that its multiplier can still make.
    private double Urgency(int constraint)
    {
        if (constraint >= _rowCount)
        {
            int place = constraint - _rowCount;
            double step = Step[place];
            double beyond = double.MaxNative(step - model.GreatestStep[place], model.LeastStep[place] - step);
            return beyond > 0 ? beyond / model.Scales[place] : 0;
        }

        double residual = model.ResidualAfter(constraint, Step);
        bool canMove = Multipliers[constraint] != (residual > 0 ? _most[constraint] : _least[constraint]);
        return canMove ? (Math.Abs(residual) - model.Roundings[constraint]) / model.Sizes[constraint] : 0;
    }

    private void Enforce(int constraint)
    {
        Consider(constraint);
        double residual = ResidualOf(constraint);
        double sign = residual > 0 ? 1 : -1;
        double limit = residual > 0 ? _most[constraint] : _least[constraint];
        while (true)
        {
            double rate = _active.ComputeRates();
            double toHold = rate > 0 ? Math.Abs(residual) / rate : double.PositiveInfinity;
            double toCap = Math.Abs(limit - Multipliers[constraint]);
            (int blocker, double toBlock) = FirstToBlock(sign);
            double length = double.MinNative(toHold, double.MinNative(toCap, toBlock));
            if (!double.IsFinite(length) || (rate == 0 && Math.Abs(residual) <= NoiseOf(constraint)))
            {
                _isSettled[constraint] = true;
                return;
            }

            Advance(constraint, sign * length, movesStep: rate > 0);
            residual -= sign * length * rate;
            if (length == toHold)
            {
                _active.Add(constraint);
                _isSettled[constraint] = true;
                return;
            }

            if (length == toCap)
            {
                Multipliers[constraint] = limit;
                return;
            }

            Release(blocker, sign);
        }
    }

    private double NoiseOf(int constraint) => constraint < _rowCount
        ? (RedundantShare * model.Norms[constraint] * _reach) + (RoundingGrowth * model.Roundings[constraint])
        : RedundantShare * model.Scales[constraint - _rowCount] * _reach;

    private void Consider(int constraint)
    {
        if (constraint < _rowCount)
        {
            _active.ConsiderRow(model.Gradients[constraint]);
            return;
        }

        int place = constraint - _rowCount;
        _active.ConsiderBound(place);
        (_least[constraint], _most[constraint]) =
            Step[place] > model.GreatestStep[place] ? (0d, double.PositiveInfinity) : (double.NegativeInfinity, 0d);
    }

    private double ResidualOf(int constraint) => constraint < _rowCount
        ? model.ResidualAfter(constraint, Step)
        : Step[constraint - _rowCount] - HeldStep(constraint - _rowCount);

    private double HeldStep(int place) =>
        _most[_rowCount + place] > 0 ? model.GreatestStep[place] : model.LeastStep[place];

    private (int Place, double Length) FirstToBlock(double sign)
    {
        (int first, double shortest) = (Nobody, double.PositiveInfinity);
        for (int place = 0; place < _active.Count; place++)
        {
            int member = _active.Members[place];
            double fall = sign * _active.MultiplierRates[place];
            double room = fall > 0 ? Multipliers[member] - _least[member] : _most[member] - Multipliers[member];
            if (fall != 0 && room < shortest * Math.Abs(fall))
            {
                (first, shortest) = (place, double.MaxNative(room, 0) / Math.Abs(fall));
            }
        }

        return (first, shortest);
    }

    private void Advance(int constraint, double change, bool movesStep)
    {
        Multipliers[constraint] += change;
        for (int place = 0; place < _active.Count; place++)
        {
            Multipliers[_active.Members[place]] -= change * _active.MultiplierRates[place];
        }

        if (movesStep)
        {
            Dense.AddScaled(Step, -change, _active.StepRate, model.Size);
        }
    }

    private void Release(int place, double sign)
    {
        int member = _active.Members[place];
        Multipliers[member] = sign * _active.MultiplierRates[place] > 0 ? _least[member] : _most[member];
        _isSettled[member] = false;
        _active.RemoveAt(place);
    }

    // The step came a long way from the unconstrained minimum, and has lost digits on the way.
    private void Refine()
    {
        for (int i = 0; i < _active.Count; i++)
        {
            _memberResiduals[i] = ResidualOf(_active.Members[i]);
        }

        _active.Cancel(_memberResiduals, Step);
        for (int place = 0; place < model.Size; place++)
        {
            Step[place] = Multipliers[_rowCount + place] != 0
                ? HeldStep(place)
                : double.ClampNative(Step[place], model.LeastStep[place], model.GreatestStep[place]);
        }

        IsRelaxed = false;
        for (int row = 0; row < _rowCount; row++)
        {
            IsRelaxed |= Math.Abs(Multipliers[row]) == _most[row];
        }
    }
}
