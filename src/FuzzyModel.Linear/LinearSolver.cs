using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Linear;

/// <summary>The exact solver of linear and mixed-integer problems. The core library finds it by its name.</summary>
internal sealed class LinearSolver : ISolver
{
    /// <summary>Throws if the native library cannot be loaded.</summary>
    public LinearSolver() => Glop.Load();

    public IPreparedProblem Prepare(CrispProblem problem, Budget budget) => new Prepared(problem);

    private static SolverResult Solve(LinearProgram program, SolverRequest request)
    {
        for (int variable = 0; variable < program.VariableCount; variable++)
        {
            if (program.HasEmptyRange(variable))
            {
                return new SolverResult(SolveStatus.Infeasible);
            }
        }

        SolverResult? start = BestStart(program, request.Starts);
        SolverResult result = program.IsInteger.AsSpan().Contains(true)
            ? new IntegerSearch(program, request.Budget, start).Solve()
            : ContinuousSearch.Solve(program, request.Budget);

        // A start that beats a proof shows that the proof was lost in rounding.
        bool startWins = start is not null && result.Status switch
        {
            SolveStatus.Unbounded => false,
            SolveStatus.Optimal => Accuracy.IsBelow(program, start, result, Feasibility.LinearTolerance),
            _ => !(result.Objective <= start.Objective),
        };
        return startWins ? start! : result;
    }

    private static SolverResult? BestStart(LinearProgram program, IReadOnlyList<double[]> starts)
    {
        SolverResult? best = null;
        foreach (double[] start in starts)
        {
            double[] point = Accuracy.Snap(program, start, wholeNumbers: true);
            double objective = program.ObjectiveAt(point);
            if (Accuracy.Violation(program, point) <= Accuracy.Tight && !(best?.Objective <= objective))
            {
                best = new SolverResult(SolveStatus.Feasible, point, objective);
            }
        }

        return best;
    }

    private sealed class Prepared(CrispProblem problem) : IPreparedProblem
    {
        public SolverResult Solve(SolverRequest request)
        {
            // With a start to fall back on, the rows are needed even when time is up.
            Action? checkpoint = request.Starts.Count == 0 ? request.Budget.ThrowIfInterrupted : null;
            LinearProgram program;
            try
            {
                program = LinearProgram.From(problem, request.Data, checkpoint);
            }
            catch (Exception exception) when (exception is OperationCanceledException or LinearFormException)
            {
                return new SolverResult(SolveStatus.NotFound);
            }

            SolverResult result = LinearSolver.Solve(program.WithWholeBounds(), request);
            NativeHeap.ReleaseAfter(problem);
            request.Progress?.Invoke(result.Point is null ? null : result.Objective);
            return result;
        }
    }
}
