using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using Google.OrTools.ModelBuilder;
using NativeStatus = Google.OrTools.ModelBuilder.SolveStatus;

namespace FuzzyModel.Linear;

/// <summary>One run of the GLOP simplex solver, integrality ignored. What it reports is not yet checked.</summary>
internal static class Glop
{
    public static void Load() => new ModelBuilderHelper().Dispose();

    public static SolverResult Run(LinearProgram program, string settings, Budget budget)
    {
        using var model = new ModelBuilderHelper();
        double costFactor = AddVariables(model, program);
        double[] rowFactors = AddRows(model, program, budget);
        if (Interrupter.IsStopped(budget))
        {
            return new SolverResult(SolveStatus.NotFound);
        }

        using var solver = new ModelSolverHelper("glop");
        solver.SetSolverSpecificParameters(settings);
        if (budget.TimeLeft is { } left)
        {
            solver.SetTimeLimitInSeconds(Math.Max(left.TotalSeconds, 0));
        }

        using (new Interrupter(budget, () => solver.InterruptSolve()))
        {
            solver.Solve(model);
        }

        NativeStatus status = solver.Status();
        if (status is NativeStatus.FEASIBLE or NativeStatus.NOT_SOLVED or NativeStatus.CANCELLED_BY_USER)
        {
            Interrupter.RecordStop(budget);
        }

        return status switch
        {
            NativeStatus.OPTIMAL =>
                ReadPoint(solver, program, SolveStatus.Optimal) with { Duals = Duals(solver, rowFactors, costFactor) },
            NativeStatus.FEASIBLE => ReadPoint(solver, program, SolveStatus.Feasible),
            NativeStatus.INFEASIBLE => new SolverResult(SolveStatus.Infeasible),
            NativeStatus.UNBOUNDED => new SolverResult(SolveStatus.Unbounded),
            _ => new SolverResult(SolveStatus.NotFound),
        };
    }

    private static double AddVariables(ModelBuilderHelper model, LinearProgram program)
    {
        for (int variable = 0; variable < program.VariableCount; variable++)
        {
            model.AddVar();
            model.SetVarLowerBound(variable, program.Lower[variable]);
            model.SetVarUpperBound(variable, program.Upper[variable]);
        }

        double factor = Scaling.FactorOf(program.Costs);
        foreach (LinearTerm cost in program.Costs)
        {
            model.SetVarObjectiveCoefficient(cost.Variable, factor * cost.Coefficient);
        }

        return factor;
    }

    private static double[] AddRows(ModelBuilderHelper model, LinearProgram program, Budget budget)
    {
        double[] factors = new double[program.Rows.Length];
        foreach (LinearRow row in program.Rows.TakeWhile(_ => !budget.IsInterrupted()))
        {
            int index = model.AddLinearConstraint();
            double factor = factors[index] = Scaling.FactorOf(row.Terms);
            (double lower, double upper) = Scaling.RangeOf(row, factor);
            model.SetConstraintLowerBound(index, lower);
            model.SetConstraintUpperBound(index, upper);
            foreach (LinearTerm term in row.Terms)
            {
                model.AddConstraintTerm(index, term.Variable, factor * term.Coefficient);
            }
        }

        return factors;
    }

    private static SolverResult ReadPoint(ModelSolverHelper solver, LinearProgram program, SolveStatus status)
    {
        double[] values = new double[program.VariableCount];
        for (int variable = 0; variable < values.Length; variable++)
        {
            values[variable] = solver.VariableValue(variable);
        }

        double[] point = Accuracy.Snap(program, values, wholeNumbers: false);
        return new SolverResult(status, point, program.ObjectiveAt(point));
    }

    private static double[] Duals(ModelSolverHelper solver, double[] rowFactors, double costFactor)
    {
        double[] duals = new double[rowFactors.Length];
        for (int row = 0; row < duals.Length; row++)
        {
            duals[row] = (solver.DualValue(row) * rowFactors[row] / costFactor) + 0.0;
        }

        return duals;
    }
}
