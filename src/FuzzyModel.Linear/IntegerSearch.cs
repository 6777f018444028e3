using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Linear;

/// <summary>
/// Solves a program with integers. SCIP takes 1e-7 for zero, and <c>x &lt;= 1e12*open</c> then lets x through a
/// closed gate. So each answer is solved again with its integers fixed; if that is worse, the range of the variable
/// most to blame is split and each part searched.
/// </summary>
internal sealed class IntegerSearch(LinearProgram program, Budget budget, SolverResult? start)
{
    private const int MostParts = 1000;

    // In trouble SCIP tightens its tolerance a thousandfold, and below 1e-10 its simplex writes to the console.
    private static readonly double[] Tolerances = [2e-7, 1e-5];

    /// <summary>The time for mending the last point of a search that was stopped.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly Stack<LinearProgram> _parts = new([program]);
    private SolverResult? _best = start;
    private bool _proven = true;

    public SolverResult Solve()
    {
        SolverResult relaxed = ContinuousSearch.Solve(program, budget);
        return relaxed.Status switch
        {
            SolveStatus.Infeasible => relaxed,
            SolveStatus.Unbounded => UnboundedIfFeasible(),
            SolveStatus.Optimal when IsWhole(relaxed.Point!) => relaxed with { Duals = null },
            _ => SearchParts(),
        };
    }

    // With rational numbers, a ray of the relaxation is a ray of the integer points too, if there are any.
    private SolverResult UnboundedIfFeasible()
    {
        SolverResult any = _best ?? new IntegerSearch(program with { Costs = [] }, budget, null).SearchParts();
        return any.Point is null ? any : new SolverResult(SolveStatus.Unbounded);
    }

    private bool IsWhole(double[] point) =>
        point.AsSpan().SequenceEqual(Accuracy.Snap(program, point, wholeNumbers: true));

    private SolverResult SearchParts()
    {
        for (int searched = 0; _parts.Count > 0 && searched < MostParts && !Interrupter.IsStopped(budget); searched++)
        {
            Search(_parts.Pop(), hint: searched == 0 ? _best?.Point : null);
        }

        bool proven = _proven && _parts.Count == 0;
        return _best is null
            ? new SolverResult(proven ? SolveStatus.Infeasible : SolveStatus.NotFound)
            : _best with { Status = proven ? SolveStatus.Optimal : SolveStatus.Feasible, Duals = null };
    }

    private void Search(LinearProgram part, double[]? hint)
    {
        SolverResult claim = Claim(part, hint);
        _proven &= claim.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
        if (claim.Point is null)
        {
            return;
        }

        double[] rounded = Accuracy.Snap(part, claim.Point, wholeNumbers: true);
        SolverResult? mended = Mend(part, rounded);
        if (mended is not null && !(_best?.Objective <= mended.Objective))
        {
            _best = mended;
        }

        // If rounding broke no row, a small gap is only SCIP's tolerance on the rows, which no split would close.
        bool leaks = Accuracy.Violation(part, rounded) > Feasibility.LinearTolerance;
        double gap = leaks ? Accuracy.Tight : Feasibility.LinearTolerance;
        if (claim.Status == SolveStatus.Optimal && (_best is null || Accuracy.IsBelow(program, claim, _best, gap)))
        {
            Split(part, rounded);
        }
    }

    private SolverResult Claim(LinearProgram part, double[]? hint)
    {
        var claim = new SolverResult(SolveStatus.NotFound);
        foreach (double tolerance in Tolerances)
        {
            if (claim.Status == SolveStatus.NotFound && !Interrupter.IsStopped(budget))
            {
                claim = Scip.Run(part, tolerance, budget, hint);
            }
        }

        return claim;
    }

    // The best point with these integers, if there is one.
    private SolverResult? Mend(LinearProgram part, double[] rounded)
    {
        double[] lower = [.. part.Lower], upper = [.. part.Upper];
        for (int variable = 0; variable < rounded.Length; variable++)
        {
            if (part.IsInteger[variable])
            {
                lower[variable] = upper[variable] = rounded[variable];
            }
        }

        Budget time = budget.Stop == StopReason.Converged ? budget : new Budget(Grace);
        SolverResult solved = ContinuousSearch.Solve(part with { Lower = lower, Upper = upper }, time);
        return solved.Point is not null ? solved
            : Accuracy.Violation(part, rounded) <= Accuracy.Tight
                ? new SolverResult(SolveStatus.Feasible, rounded, part.ObjectiveAt(rounded))
                : null;
    }

    private void Split(LinearProgram part, double[] rounded)
    {
        if (IntegerSplit.MostToBlame(part, rounded) is { } variable)
        {
            foreach (LinearProgram smaller in IntegerSplit.Around(part, variable, rounded[variable]))
            {
                _parts.Push(smaller);
            }
        }
        else
        {
            // With all integers fixed the simplex has the last word.
            _proven &= !Interrupter.IsStopped(budget);
        }
    }
}
