using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local;

/// <summary>
/// One thread's workspace for local runs. A run depends on its arguments alone, and allocates nothing unless it is
/// the first to need its method.
/// </summary>
internal sealed class LocalSearch(LocalSolver solver, double[] inputs, Kinks kinks)
{
    private readonly Allowance _allowance = new();
    private readonly Incumbent _best = new(solver.Problem.VariableCount, solver.Problem.Rows.Count);
    private readonly double[] _lower = new double[solver.Problem.VariableCount];
    private readonly Stage?[] _stages = new Stage?[LocalSolver.FormCount];

    /// <summary>After a run that converged, the change of the objective per unit of each right side.</summary>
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
        lower = WithinDomains(lower, upper);
        _best.Begin(point, lower, upper);
        int free = CountFree(lower, upper);
        Form form = solver.FirstForm(free, kinks);
        LocalStatus status = Run(form, lower, upper);
        if (solver.NextForm(form, status, free) is { } next)
        {
            status = Run(next, lower, upper);
        }

        _best.Point.CopyTo(point, 0);
        return new LocalResult(Agreeing(status), _best.Objective, _best.Violation, _allowance.Evaluations);
    }

    // A method speaks of its last point, which need not be the best one.
    private LocalStatus Agreeing(LocalStatus status) => status switch
    {
        LocalStatus.Limited or LocalStatus.CutOff or LocalStatus.RanAway => status,
        _ when double.IsInfinity(_best.Violation) => LocalStatus.Undefined,
        _ when _best.Violation > Feasibility.Tolerance => LocalStatus.Infeasible,
        LocalStatus.Infeasible or LocalStatus.Undefined => LocalStatus.Stalled,
        _ => status,
    };

    private double[] WithinDomains(double[] lower, double[] upper)
    {
        Array.Copy(lower, _lower, _lower.Length);
        foreach (int variable in solver.NeverNegative)
        {
            _lower[variable] = Math.Max(lower[variable], Math.Min(0, upper[variable]));
        }

        return _lower;
    }

    private int CountFree(double[] lower, double[] upper)
    {
        int free = 0;
        for (int variable = 0; variable < _best.Point.Length; variable++)
        {
            free += lower[variable] < upper[variable] ? 1 : 0;
        }

        return free;
    }

    private LocalStatus Run(Form form, double[] lower, double[] upper)
    {
        try
        {
            Stage stage = _stages[(int)form] ??= solver.CreateStage(form, inputs, kinks, _allowance);
            return stage.Run(_best, lower, upper);
        }
        catch (OperationCanceledException)
        {
            return LocalStatus.Limited;
        }
        catch (InsufficientMemoryException)
        {
            return LocalStatus.Stalled;
        }
    }
}
