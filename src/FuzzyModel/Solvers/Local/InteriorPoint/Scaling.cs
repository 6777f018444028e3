namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>Typical sizes at the current point, which make the method indifferent to the model's units.</summary>
internal sealed class Scaling(SmoothInstance problem)
{
    // The rounding error of a row, as a share of the size of its terms.
    private const double Rounding = 1e-15;

    // How closely a row is aimed at, as a share of its scale.
    private const double RowTolerance = 1e-11;

    private readonly double[] _tolerances = new double[problem.RowCount];

    /// <summary>A typical step of each variable; 0 if it is fixed.</summary>
    public double[] Variables { get; } = new double[problem.VariableCount];

    /// <summary>The largest change of each row along one variable's typical step.</summary>
    public double[] Rows { get; } = new double[problem.RowCount];

    /// <summary>The mean change of the objective along one variable's typical step.</summary>
    public double Objective { get; private set; }

    public double BeyondTolerance(int row, double excess) => Math.Max(excess - _tolerances[row], 0);

    public double StepOf(int variable) => Math.Clamp(
        problem.Upper[variable] - problem.Lower[variable], 0, Math.Max(1, Math.Abs(problem.Current.Point[variable])));

    public void Update()
    {
        (int[] starts, int[] columns) = problem.Pattern;
        for (int variable = 0; variable < Variables.Length; variable++)
        {
            Variables[variable] = StepOf(variable);
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            (double norm, double size) = (0, 0);
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
            {
                norm = double.MaxNative(norm, Math.Abs(problem.Slopes[entry]) * Variables[columns[entry]]);
                size += Math.Abs(problem.Slopes[entry] * problem.Current.Point[columns[entry]]);
            }

            Rows[row] = norm > 0 ? norm : problem.Current.Scales[row];
            _tolerances[row] = (RowTolerance * problem.Current.Scales[row]) + (Rounding * size);
        }

        double total = 0;
        for (int entry = starts[^2]; entry < starts[^1]; entry++)
        {
            total += Math.Abs(problem.Slopes[entry]) * Variables[columns[entry]];
        }

        Objective = total / Math.Max(Variables.Length, 1);
    }
}
