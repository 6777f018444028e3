namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>The problem to first order at the current point, as dense vectors over the free variables.</summary>
internal sealed class Linearization(SmoothInstance problem, int capacity)
{
    // How closely a row is aimed at, as a share of its scale.
    private const double RowTolerance = 1e-12;

    // The rounding error of a row, as a share of the size of its terms.
    private const double Rounding = 4e-16;

    // Above this share of its scale, rounding could fail a row's check, so an inequality is aimed at from inside.
    private const double HarmfulRounding = 1e-9;

    // A row is flat when its norm is below this share of its violation.
    private const double FlatShare = 1e-9;

    private readonly int[] _placeOf = new int[problem.VariableCount];

    public int Size { get; private set; }

    public int RowCount { get; } = problem.RowCount;

    public bool[] IsEquality { get; } = problem.IsEquality;

    /// <summary>The variable at each place of the dense vectors.</summary>
    public int[] Variables { get; } = new int[capacity];

    /// <summary>A typical size of step for each variable.</summary>
    public double[] Scales { get; } = Dense.Vector(capacity);

    /// <summary>The gradient of each row, then that of the objective.</summary>
    public double[][] Gradients { get; } = Dense.Vectors(problem.RowCount + 1, capacity);

    /// <summary>The largest change of each of those functions along one variable's scale.</summary>
    public double[] Norms { get; } = new double[problem.RowCount + 1];

    /// <summary>What each row is measured in: its norm or, where it is flatter than that, its residual.</summary>
    public double[] Sizes { get; } = new double[problem.RowCount];

    public double[] Residuals { get; } = new double[problem.RowCount];

    /// <summary>What was added to each residual to keep clear of rounding.</summary>
    public double[] Margins { get; } = new double[problem.RowCount];

    public double[] Roundings { get; } = new double[problem.RowCount];

    public double[] LeastStep { get; } = new double[capacity];

    public double[] GreatestStep { get; } = new double[capacity];

    public double[] ObjectiveGradient => Gradients[RowCount];

    public double ObjectiveNorm => Norms[RowCount];

    /// <summary>The worst row's violation, as a multiple of its tolerance.</summary>
    public double Violation { get; private set; }

    /// <summary>Some row fails and is flat, as a product is when two of its factors are zero.</summary>
    public bool IsStranded { get; private set; }

    public void Begin()
    {
        Size = 0;
        for (int variable = 0; variable < _placeOf.Length; variable++)
        {
            _placeOf[variable] = problem.IsFixed(variable) ? -1 : Size;
            if (!problem.IsFixed(variable))
            {
                Variables[Size++] = variable;
            }
        }

        foreach (double[] gradient in Gradients)
        {
            Dense.Clear(gradient, capacity);
        }

        Rescale();
    }

    public void Rescale()
    {
        for (int place = 0; place < Size; place++)
        {
            Scales[place] = problem.ScaleOf(Variables[place]);
        }
    }

    public void Update()
    {
        problem.Differentiate();
        Sample current = problem.Current;
        for (int place = 0; place < Size; place++)
        {
            int variable = Variables[place];
            LeastStep[place] = problem.Lower[variable] - current.Point[variable];
            GreatestStep[place] = problem.Upper[variable] - current.Point[variable];
        }

        Gather(RowCount);
        (Violation, IsStranded) = (0, false);
        for (int row = 0; row < RowCount; row++)
        {
            double rounding = Roundings[row] = Rounding * Gather(row);
            double scale = current.Scales[row];
            Margins[row] = rounding > HarmfulRounding * scale && !IsEquality[row] ? 2 * rounding : 0;
            double tolerance = (RowTolerance * scale) + rounding;
            Residuals[row] = current.Residuals[row] + Margins[row];
            Sizes[row] = double.MaxNative(Norms[row], Math.Abs(Residuals[row]) + tolerance);
            Violation = double.MaxNative(Violation, Excess(row, Residuals[row]) / tolerance);
            IsStranded |= Norms[row] < FlatShare * (Excess(row, Residuals[row]) - tolerance);
        }
    }

    /// <summary>By how much a row with this residual fails.</summary>
    public double Excess(int row, double residual) => problem.Excess(row, residual);

    public double ResidualAfter(int row, double[] step) => Residuals[row] + Dense.Dot(Gradients[row], step, Size);

    public double ScaledLength(double[] step)
    {
        double length = 0;
        for (int place = 0; place < Size; place++)
        {
            length = double.MaxNative(length, Math.Abs(step[place]) / Scales[place]);
        }

        return length;
    }

    /// <summary>Writes the gradient of the objective plus the rows weighted by their multipliers.</summary>
    public void LagrangianGradient(double[] multipliers, double[] result)
    {
        Dense.SetScaled(result, 1, ObjectiveGradient, Size);
        for (int row = 0; row < RowCount; row++)
        {
            if (multipliers[row] != 0)
            {
                Dense.AddScaled(result, multipliers[row], Gradients[row], Size);
            }
        }
    }

    // Returns the size of the function's linear terms.
    private double Gather(int function)
    {
        (int[] starts, int[] columns) = problem.Pattern;
        (double[] slopes, double[] point) = (problem.Slopes, problem.Current.Point);
        double[] gradient = Gradients[function];
        (double norm, double size) = (0, 0);
        for (int entry = starts[function]; entry < starts[function + 1]; entry++)
        {
            int place = _placeOf[columns[entry]];
            if (place >= 0)
            {
                gradient[place] = slopes[entry];
                norm = double.MaxNative(norm, Math.Abs(slopes[entry] * Scales[place]));
                size += Math.Abs(slopes[entry] * point[columns[entry]]);
            }
        }

        Norms[function] = norm;
        return size;
    }
}
