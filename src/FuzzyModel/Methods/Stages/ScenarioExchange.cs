using FuzzyModel.Algebra;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods.Stages;

/// <summary>
/// Solves a problem with open rows by the exchange method: solve for a few scenarios, search each open row for its
/// worst case at that point, add those that fail, and repeat. The search proves nothing, so neither does the result.
/// </summary>
internal sealed class ScenarioExchange(CrispProblem problem, ISolver solver) : IPreparedProblem
{
    private const int MostRounds = 200;
    private const double Tolerance = Feasibility.Tolerance / 10;

    // Only for finding scenarios when too few of them leave the problem unbounded. No answer is taken from it.
    private const double FarAway = 1e7;

    public SolverResult Solve(SolverRequest request)
    {
        var scenarios = new Scenarios(problem);
        BoxSearch[] searches = [.. scenarios.OpenRows.Select(row => SearchOf(problem.Rows[row], request.Budget))];
        for (int round = 0; round < MostRounds && !request.Budget.IsSpent(); round++)
        {
            IPreparedProblem prepared = solver.Prepare(scenarios.ToProblem(), request.Budget);
            SolverResult result = prepared.Solve(request with { TimeToSpend = default });
            bool noLimit = result.RanAway || result.Status == SolveStatus.Unbounded;
            double[]? point = noLimit
                ? prepared.Solve(request with { Data = Boxed(request.Data) }).Point
                : result.Point;
            if (point is null || !AddWorstCases(scenarios, searches, point, request))
            {
                return noLimit ? new SolverResult(SolveStatus.NotFound) { RanAway = true }
                    : point is null ? result
                    : result with
                    {
                        Status = SolveStatus.Feasible,
                        Duals = result.Duals is { } duals ? scenarios.Gather(duals) : null,
                    };
            }

            request = request with { Starts = [.. request.Starts.Take(2), point] };
        }

        return new SolverResult(SolveStatus.NotFound);
    }

    private static ProblemData Boxed(ProblemData data) => data with
    {
        Lower =
            [.. data.Lower.Zip(data.Upper, (low, high) => double.IsFinite(low) ? low : Math.Min(high, 0) - FarAway)],
        Upper =
            [.. data.Lower.Zip(data.Upper, (low, high) => double.IsFinite(high) ? high : Math.Max(low, 0) + FarAway)],
    };

    private BoxSearch SearchOf(Row row, Budget budget)
    {
        budget.ThrowIfInterrupted();
        return new BoxSearch(problem.Graph, row.Left, row.Relation == Relation.AtMost, row.Right, _ => true);
    }

    private bool AddWorstCases(Scenarios scenarios, BoxSearch[] searches, double[] point, SolverRequest request)
    {
        double[] shares = new double[searches.Max(search => search.Quantities.Max()) + 1];
        var values =
            new Interpreter(problem.Graph) { Variables = point, Inputs = request.Data.Inputs, Quantities = shares };
        var walker = new GraphWalker(problem.Graph);
        bool added = false;
        foreach (var (index, search) in scenarios.OpenRows.Zip(searches))
        {
            Row row = problem.Rows[index];
            search.Move(values, _ => new Interval(0, 1), toWorst: true, Effort.Full, request.Budget.ForChecking());
            values.Evaluate(walker.Under([row.Left, row.Right]));
            (double left, double right) = (values[row.Left], values[row.Right]);
            if (!(Feasibility.Violation(left, row.Relation, right) / Feasibility.Scale(left, right) <= Tolerance))
            {
                scenarios.Add(index, quantity => shares[quantity]);
                added = true;
            }
        }

        return added;
    }
}
