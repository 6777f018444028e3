using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Linear;

/// <summary>
/// Solves a program with integers. As a rule one run of SCIP does it, and its answer is solved again with the
/// integers fixed. Where that comes out worse, or the numbers are beyond SCIP, the program is split into parts.
/// </summary>
internal sealed class IntegerSearch(LinearProgram program, Budget budget, SolverResult? start)
{
    private const int MostParts = 2000;
    private const double LargestExactInteger = 1L << 53;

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
            SolveStatus.Optimal when IsWhole(relaxed.Point!) && !BigCoefficients.AreIn(program) =>
                relaxed with { Duals = null },
            SolveStatus.Optimal when Array.Exists(relaxed.Point!, value => Math.Abs(value) > LargestExactInteger) =>
                RoundOff(relaxed),
            _ => SearchParts(),
        };
    }

    // Where doubles no longer tell one integer from the next, no search would end.
    private SolverResult RoundOff(SolverResult relaxed)
    {
        Consider(program, relaxed.Point);
        return Verdict(proven: _best is not null && !Accuracy.IsBelow(program, relaxed, _best, Accuracy.Tight));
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
            Search(_parts.Pop(), isWholeProgram: searched == 0);
        }

        return Verdict(_proven && _parts.Count == 0);
    }

    private SolverResult Verdict(bool proven) => _best is null
        ? new SolverResult(proven ? SolveStatus.Infeasible : SolveStatus.NotFound)
        : _best with { Status = proven ? SolveStatus.Optimal : SolveStatus.Feasible, Duals = null };

    private void Search(LinearProgram part, bool isWholeProgram)
    {
        LinearProgram tamed = Tame(part);
        if (isWholeProgram && BigCoefficients.AreIn(tamed))
        {
            // Any point at all may limit the variables, and so the coefficients.
            Consider(tamed, Scip.Scout(tamed, budget));
            tamed = Tame(part);
        }

        SolverResult claim = BigCoefficients.AreBeyondScip(tamed)
            ? new SolverResult(SolveStatus.NotFound)
            : Scip.Solve(tamed, budget, isWholeProgram ? _best?.Point : null);
        claim = claim.Status == SolveStatus.NotFound ? ContinuousSearch.Solve(tamed, budget) : claim;
        _proven &= claim.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
        if (Consider(tamed, claim.Point) is { } rounded && claim.Status == SolveStatus.Optimal)
        {
            SplitUnlessSettled(tamed, claim, rounded);
        }
    }

    private LinearProgram Tame(LinearProgram part)
    {
        part = BigCoefficients.WithoutFixedTerms(part);
        return BigCoefficients.AreIn(part) ? BigCoefficients.Shrink(part, _best?.Objective) : part;
    }

    // Keeps the best point that has these integers, rounded, if it is the best so far. Returns the rounded point.
    private double[]? Consider(LinearProgram part, double[]? point)
    {
        double[]? rounded = point is null ? null : Accuracy.Snap(part, point, wholeNumbers: true);
        SolverResult? mended = rounded is null ? null : Mend(rounded);
        if (mended?.Point is not null && !(_best?.Objective <= mended.Objective))
        {
            _best = mended;
        }

        return rounded;
    }

    private SolverResult Mend(double[] rounded)
    {
        LinearProgram rest = BigCoefficients.WithoutFixedTerms(IntegerSplit.FixedAt(program, rounded));
        SolverResult solved = ContinuousSearch.Solve(rest, budget);
        bool isStopped = budget.Stop is StopReason.TimeLimit or StopReason.Cancelled;
        return solved.Point is not null ? solved
            : Accuracy.Violation(rest, rounded) <= Accuracy.Tight
                ? new SolverResult(SolveStatus.Feasible, rounded, rest.ObjectiveAt(rounded))
                : isStopped ? ContinuousSearch.Solve(rest, new Budget(Grace)) : solved;
    }

    // The claim is a bound on all that the part holds.
    private void SplitUnlessSettled(LinearProgram part, SolverResult claim, double[] rounded)
    {
        // If rounding moved nothing that matters, a small gap is only SCIP's tolerance, which no split would close.
        LinearProgram rest = BigCoefficients.WithoutFixedTerms(IntegerSplit.FixedAt(part, rounded));
        bool moved = Accuracy.Violation(rest, rounded) > Feasibility.LinearTolerance
            || Accuracy.IsBelow(part, claim, claim with { Objective = part.ObjectiveAt(rounded) }, Accuracy.Tight);
        if (_best is not null
            && !Accuracy.IsBelow(part, claim, _best, moved ? Accuracy.Tight : Feasibility.LinearTolerance))
        {
            return;
        }

        if (IntegerSplit.MostToBlame(part, rest, claim.Point!, rounded) is not { } variable)
        {
            // With all integers fixed the simplex has had the last word, unless it was stopped.
            _proven &= !Interrupter.IsStopped(budget);
        }
        else if (Math.Abs(rounded[variable]) < LargestExactInteger)
        {
            foreach (LinearProgram smaller in IntegerSplit.Around(part, variable, rounded[variable]))
            {
                _parts.Push(smaller);
            }
        }
        else
        {
            _proven = false;
        }
    }
}
