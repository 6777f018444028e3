namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>
/// Sets the price of violating a row: no higher than it takes for the step to do most of what can be done for
/// feasibility (after Byrd, Nocedal and Waltz). It also notices when next to nothing can be done.
/// </summary>
internal sealed class PenaltySteering(Linearization model, ElasticProgram program)
{
    // Prices and costs are multiples of the objective's norm at the start.
    private const double FirstPrice = 100;
    private const double HighestPrice = 1e14;
    private const double NegligibleCost = 1e-10;
    private const double Raise = 30;

    // Shares of the violation that the linearised rows say a step removes.
    private const double AmpleShare = 0.5;
    private const double PoorShare = 1e-3;

    private const double WorthwhileGain = 1.5;
    private const int PoorStepsAllowed = 3;

    private double _penalty;
    private double _highestPenalty;
    private double _negligibleCost;
    private int _poorSteps;

    public bool IsHopeless => _poorSteps > PoorStepsAllowed;

    public void Begin(double objectiveNorm)
    {
        (_penalty, _highestPenalty, _poorSteps) = (FirstPrice * objectiveNorm, HighestPrice * objectiveNorm, 0);
        _negligibleCost = NegligibleCost * objectiveNorm;
    }

    public void FindStep()
    {
        // The objective may be far steeper here than it was at the start.
        _penalty = Math.Max(_penalty, model.ObjectiveNorm);
        _highestPenalty = Math.Max(_highestPenalty, HighestPrice * model.ObjectiveNorm);
        program.Solve(_penalty);
        double removed = RemovedShare();
        while (removed < AmpleShare && _penalty < _highestPenalty)
        {
            double before = removed;
            program.Solve(_penalty * Raise);
            removed = RemovedShare();
            if (removed > PoorShare && removed < WorthwhileGain * before)
            {
                break;
            }

            _penalty *= Raise;
        }

        _poorSteps = removed < PoorShare && model.Violation > 1 ? _poorSteps + 1 : 0;
    }

    private double RemovedShare()
    {
        if (!program.IsRelaxed)
        {
            return 1;
        }

        (double before, double after) = (0, 0);
        for (int row = 0; row < model.RowCount; row++)
        {
            before += Violation(row, model.Residuals[row]);
            after += Violation(row, model.ResidualAfter(row, program.Step));
        }

        return after * _penalty <= _negligibleCost ? 1 : 1 - (after / before);
    }

    private double Violation(int row, double residual) =>
        Math.Max(model.Excess(row, residual) - model.Roundings[row], 0) / model.Sizes[row];
}
