using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using Google.OrTools.LinearSolver;
using NativeVariable = Google.OrTools.LinearSolver.Variable;

namespace FuzzyModel.Linear;

/// <summary>One run of the SCIP branch-and-cut solver. Its integers are whole only to within a tolerance.</summary>
internal static class Scip
{
    // The host, not the solver, decides what Ctrl-C means.
    private const string Always = "misc/catchctrlc = FALSE\nlimits/absgap = 0\n";

    public static SolverResult Run(LinearProgram program, double tolerance, Budget budget, double[]? hint)
    {
        using var solver = new Solver("", Solver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        NativeVariable[] variables = AddVariables(solver, program);
        AddRows(solver, program, variables);
        if (hint is not null)
        {
            using var hinted = new MPVariableVector(variables);
            solver.SetHint(hinted, hint);
        }

        Solver.ResultStatus status = Solve(solver, tolerance, budget);
        if (status is Solver.ResultStatus.FEASIBLE or Solver.ResultStatus.NOT_SOLVED)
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

    private static Solver.ResultStatus Solve(Solver solver, double tolerance, Budget budget)
    {
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, tolerance);
        solver.SetSolverSpecificParametersAsString(Always);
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
}
