namespace FuzzyModel.Solvers.Local;

/// <summary>
/// One thread's workspace for local runs. A run depends on its arguments alone, and allocates nothing unless it is
/// the first to need its method.
/// </summary>
internal sealed class LocalSearch(LocalSolver solver, double[] inputs)
{
    private readonly Allowance _allowance = new();
    private readonly Incumbent _best = new(solver.Problem.VariableCount, solver.Problem.Rows.Count);
    private readonly Stage?[,] _stages = new Stage?[2, 2];

    /// <summary>After a run that converged: for each row, the change of the objective per unit of its right side.</summary>
    public ReadOnlySpan<double> Duals => _best.Duals;

    /// <summary>
    /// Replaces the point by the best that the run reached: feasible if it can be, and otherwise the least violated.
    /// </summary>
    /// <param name="point">The start, which is first moved into the bounds.</param>
    /// <param name="lower">The lower bounds. A variable whose bounds are equal is held.</param>
    /// <param name="upper">The upper bounds.</param>
    /// <param name="budget">Polled for time and cancellation. The caller spends the evaluations.</param>
    /// <param name="limits">What this run may use.</param>
    public LocalResult Finish(double[] point, double[] lower, double[] upper, Budget budget, LocalLimits limits)
    {
        _allowance.Begin(budget, limits);
        _best.Begin(point, lower, upper);
        LocalStatus status = Run(liftsUnclear: false, lower, upper);
        if (status == LocalStatus.Stalled && solver.Kinks.Unclear > 0)
        {
            status = Run(liftsUnclear: true, lower, upper);
        }

        _best.Point.CopyTo(point, 0);
        var result = new LocalResult(status, _best.Objective, _best.Violation, _allowance.Evaluations);
        return status == LocalStatus.Converged && !result.IsFeasible ? result with { Status = LocalStatus.Stalled } : result;
    }

    private LocalStatus Run(bool liftsUnclear, double[] lower, double[] upper)
    {
        int free = 0;
        for (int variable = 0; variable < _best.Point.Length; variable++)
        {
            free += lower[variable] < upper[variable] ? 1 : 0;
        }

        bool isSparse = solver.NeedsSparsity(free, liftsUnclear);
        try
        {
            Stage stage = _stages[liftsUnclear ? 1 : 0, isSparse ? 1 : 0] ??=
                solver.CreateStage(liftsUnclear, isSparse, inputs, _allowance);
            return stage.Run(_best, lower, upper);
        }
        catch (OperationCanceledException)
        {
            return LocalStatus.Limited;
        }
    }
}
