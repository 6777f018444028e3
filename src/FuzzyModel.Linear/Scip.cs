using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using Google.OrTools.LinearSolver;
using NativeVariable = Google.OrTools.LinearSolver.Variable;

namespace FuzzyModel.Linear;

/// <summary>The SCIP branch-and-cut solver. Its integers are whole only to within a tolerance.</summary>
internal static class Scip
{
    // SCIP takes 1e20 for infinity, and says so on the console.
    private const double Huge = 1e19;

    // The host, not the solver, decides what Ctrl-C means.
    // Unlimited rounds of cuts take seconds on small big-M models.
    private const string Always = "misc/catchctrlc = FALSE\nlimits/absgap = 0\nseparating/maxroundsroot = 10\n";

    // In trouble SCIP tightens its tolerance a thousandfold, and below 1e-10 its simplex writes to the console.
    private static readonly double[] Tolerances = [2e-7, 1e-5];

    /// <summary>Finds nothing if the numbers are beyond SCIP.</summary>
    public static SolverResult Solve(LinearProgram program, Budget budget, double[]? hint)
    {
        var claim = new SolverResult(SolveStatus.NotFound);
        foreach (double tolerance in CanTake(program) ? Tolerances : [])
        {
            if (claim.Status == SolveStatus.NotFound && !Interrupter.IsStopped(budget))
            {
                claim = Run(program, new(tolerance), budget, hint);
            }
        }

        return claim;
    }

    /// <summary>The best point that SCIP finds before it starts to branch.</summary>
    public static double[]? Scout(LinearProgram program, Budget budget) =>
        CanTake(program) ? Run(program, new(Tolerances[0], RootOnly: true), budget, hint: null).Point : null;

    // A huge limit that is only lost does no harm, since the point is checked.
    private static bool CanTake(LinearProgram program)
    {
        static bool Fits(LinearTerm[] terms, double factor) =>
            Array.TrueForAll(terms, term => Math.Abs(factor * term.Coefficient) < Huge);
        static bool RowFits(LinearRow row) => Scaling.FactorOf(row.Terms) is var factor
            && Fits(row.Terms, factor)
            && Scaling.RangeOf(row, factor) is { Lower: < Huge, Upper: > -Huge };
        return Fits(program.Costs, Scaling.FactorOf(program.Costs))
            && Array.TrueForAll(program.Rows, RowFits)
            && Array.TrueForAll(program.Lower, bound => bound < Huge)
            && Array.TrueForAll(program.Upper, bound => bound > -Huge);
    }

    private static SolverResult Run(LinearProgram program, Settings settings, Budget budget, double[]? hint)
    {
        using var solver = new Solver("", Solver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        NativeVariable[] variables = AddVariables(solver, program);
        AddRows(solver, program, variables);
        if (hint is not null)
        {
            using var hinted = new MPVariableVector(variables);
            solver.SetHint(hinted, hint);
        }

        Solver.ResultStatus status = Start(solver, settings, budget);
        if (!settings.RootOnly && status is Solver.ResultStatus.FEASIBLE or Solver.ResultStatus.NOT_SOLVED)
        {
            Interrupter.RecordStop(budget);
        }

        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
        {
            return new(status == Solver.ResultStatus.INFEASIBLE ? SolveStatus.Infeasible : SolveStatus.NotFound);
        }

        double[] point = Array.ConvertAll(variables, variable => variable.SolutionValue());
        bool proven = status == Solver.ResultStatus.OPTIMAL;
        double objective = (solver.Objective().Value() / Scaling.FactorOf(program.Costs)) + program.Constant;
        return new SolverResult(proven ? SolveStatus.Optimal : SolveStatus.Feasible, point, objective);
    }

    private static Solver.ResultStatus Start(Solver solver, Settings settings, Budget budget)
    {
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, settings.Tolerance);
        solver.SetSolverSpecificParametersAsString(Always + (settings.RootOnly ? "limits/nodes = 1\n" : ""));
        if (budget.TimeLeft is { } left)
        {
            // Zero would mean no limit.
            solver.SetTimeLimit((long)Math.Clamp(left.TotalMilliseconds + 1, 1, int.MaxValue));
        }

        using var interrupter = new Interrupter(budget, () => solver.InterruptSolve());
        return solver.Solve(parameters);
    }

    private static NativeVariable[] AddVariables(Solver solver, LinearProgram program)
    {
        var variables = new NativeVariable[program.VariableCount];
        for (int index = 0; index < variables.Length; index++)
        {
            variables[index] = solver.MakeVar(program.Lower[index], program.Upper[index], program.IsInteger[index], "");
        }

        Google.OrTools.LinearSolver.Objective objective = solver.Objective();
        double factor = Scaling.FactorOf(program.Costs);
        foreach (LinearTerm cost in program.Costs)
        {
            objective.SetCoefficient(variables[cost.Variable], factor * cost.Coefficient);
        }

        return variables;
    }

    private static void AddRows(Solver solver, LinearProgram program, NativeVariable[] variables)
    {
        foreach (LinearRow row in program.Rows)
        {
            double factor = Scaling.FactorOf(row.Terms);
            (double lower, double upper) = Scaling.RangeOf(row, factor);
            using Google.OrTools.LinearSolver.Constraint constraint = solver.MakeConstraint(lower, upper);
            foreach (LinearTerm term in row.Terms)
            {
                constraint.SetCoefficient(variables[term.Variable], factor * term.Coefficient);
            }
        }
    }

    private readonly record struct Settings(double Tolerance, bool RootOnly = false);
}
