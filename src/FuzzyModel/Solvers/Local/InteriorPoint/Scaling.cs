namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>Typical sizes at the current point, which make the method indifferent to the model's units.</summary>
internal sealed class Scaling(SmoothInstance problem)
{
    // The rounding error of a row, as a share of the size of its terms.
    private const double Rounding = 1e-15;

    // How closely a row is aimed at, as a share of its scale.
    private const double RowTolerance = 1e-11;

    /// <summary>A typical step of each variable; 0 if it is fixed.</summary>
    public double[] Variables { get; } = new double[problem.VariableCount];

    /// <summary>The largest change of each row along one variable's typical step.</summary>
    public double[] Rows { get; } = new double[problem.RowCount];

    public double[] Tolerances { get; } = new double[problem.RowCount];

    /// <summary>The mean change of the objective along one variable's typical step.</summary>
    public double Objective { get; private set; }

    public void Update()
    {
        (int[] starts, int[] columns, double[] point) = (problem.Pattern.Starts, problem.Pattern.Columns, problem.Current.Point);
        for (int variable = 0; variable < Variables.Length; variable++)
        {
            Variables[variable] = Math.Clamp(problem.Upper[variable] - problem.Lower[variable], 0, Math.Max(1, Math.Abs(point[variable])));
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            (double norm, double size) = (0, 0);
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
            {
                norm = double.MaxNative(norm, Math.Abs(problem.Slopes[entry]) * Variables[columns[entry]]);
                size += Math.Abs(problem.Slopes[entry] * point[columns[entry]]);
            }

            Rows[row] = norm > 0 ? norm : problem.Current.Scales[row];
            Tolerances[row] = (RowTolerance * problem.Current.Scales[row]) + (Rounding * size);
        }

        double total = 0;
        for (int entry = starts[^2]; entry < starts[^1]; entry++)
        {
            total += Math.Abs(problem.Slopes[entry]) * Variables[columns[entry]];
        }

        Objective = total / Math.Max(Variables.Length, 1);
    }
}
