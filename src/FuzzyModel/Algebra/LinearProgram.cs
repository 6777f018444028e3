using System.Runtime.InteropServices;

namespace FuzzyModel.Algebra;

/// <summary>A coefficient of a variable.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct LinearTerm(int Variable, double Coefficient);

/// <summary>No variable stands twice in the terms. Every number is finite and no coefficient is zero.</summary>
internal readonly record struct LinearRow(LinearTerm[] Terms, Relation Relation, double Right);

/// <summary>A linear problem as numbers: minimise the costs plus a constant. Rows keep their indexes.</summary>
internal sealed record LinearProgram(
    LinearTerm[] Costs, double Constant, LinearRow[] Rows, double[] Lower, double[] Upper, bool[] IsInteger)
{
    public int VariableCount => IsInteger.Length;

    /// <summary>The numbers of a problem that has no <see cref="Linearity.FirstNonlinearNode"/>.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="data">Its inputs and bounds.</param>
    /// <param name="checkpoint">Called before each row; it may throw to stop the work.</param>
    /// <exception cref="LinearFormException">The problem cannot be put as numbers.</exception>
    public static LinearProgram From(CrispProblem problem, ProblemData data, Action? checkpoint = null)
    {
        var linearity = new Linearity(problem.Graph);
        if (linearity.FirstNonlinear(problem) is { } nonlinear)
        {
            throw new LinearFormException(LinearFormFault.Nonlinear, nonlinear.Row);
        }

        var collector = new LinearCollector(problem, data, linearity);
        LinearForm objective = Finite(collector.Collect(problem.Objective), row: null);
        var rows = new LinearRow[problem.Rows.Count];

        // A let that many rows use is written out in each, so a small graph can hold a vast matrix.
        long termsLeft = Math.Max(new Limits().MaxTerms, 2L * problem.Graph.OperandCount);
        for (int index = 0; index < rows.Length; index++)
        {
            checkpoint?.Invoke();
            Row row = problem.Rows[index];
            LinearForm form = Finite(collector.Collect(row.Left, minus: row.Right), index);
            rows[index] = new LinearRow(form.Terms, row.Relation, 0 - form.Constant);
            termsLeft -= form.Terms.Length;
            if (termsLeft < 0)
            {
                throw new LinearFormException(LinearFormFault.TooManyTerms, index);
            }
        }

        return new LinearProgram(objective.Terms, objective.Constant, rows, data.Lower, data.Upper, problem.IsInteger);
    }

    public double ObjectiveAt(double[] point)
    {
        double objective = Constant;
        foreach (LinearTerm cost in Costs)
        {
            objective += cost.Coefficient * point[cost.Variable];
        }

        return objective;
    }

    /// <summary>The same program with the bounds of its integer variables moved in to whole numbers.</summary>
    public LinearProgram WithWholeBounds()
    {
        double[] lower = [.. Lower], upper = [.. Upper];
        for (int variable = 0; variable < VariableCount; variable++)
        {
            if (IsInteger[variable])
            {
                lower[variable] = Math.Ceiling(lower[variable]) + 0.0;
                upper[variable] = Math.Floor(upper[variable]);
            }
        }

        return this with { Lower = lower, Upper = upper };
    }

    /// <summary>True if no number lies within the variable's bounds.</summary>
    public bool HasEmptyRange(int variable) =>
        !(Lower[variable] <= Upper[variable])
        || double.IsPositiveInfinity(Lower[variable])
        || double.IsNegativeInfinity(Upper[variable]);

    private static LinearForm Finite(LinearForm form, int? row)
    {
        bool finite = double.IsFinite(form.Constant);
        foreach (LinearTerm term in form.Terms)
        {
            finite &= double.IsFinite(term.Coefficient);
        }

        return finite ? form : throw new LinearFormException(LinearFormFault.Undefined, row);
    }
}
