namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>
/// The BFGS estimate B of the Lagrangian's Hessian, held as directions J with J J' = inverse of B (Powell, 1987).
/// Rotating the directions leaves B as it is, so the quadratic program works on them in place and nothing is ever
/// factorised.
/// </summary>
internal sealed class Metric(int capacity)
{
    // Powell's damping: one update may lower the curvature along a step to this share, and no further.
    private const double LeastCurvatureShare = 0.2;

    private const double MostRelief = 25;

    private readonly double[] _weights = Dense.Vector(capacity);
    private int _updates;

    public double[][] Directions { get; } = Dense.Vectors(capacity, capacity);

    public int Size { get; private set; }

    public bool IsFresh => _updates == 0;

    /// <summary>Starts again from the given curvature in variables divided by their scales.</summary>
    public void Reset(int size, double[] scales, double curvature)
    {
        (Size, _updates) = (size, 0);
        double length = 1 / Math.Sqrt(curvature);
        for (int i = 0; i < size; i++)
        {
            Dense.Clear(Directions[i], size);
            Directions[i][i] = scales[i] * length;
        }
    }

    /// <param name="step">The step taken.</param>
    /// <param name="observed">The change of the gradient along it. It is overwritten.</param>
    /// <param name="expected">The change that B predicts.</param>
    /// <param name="mayRelieve">Recent steps were taken whole, so B may be too stiff in other directions too.</param>
    public void Update(double[] step, double[] observed, double[] expected, bool mayRelieve)
    {
        int size = Size;
        double modelled = Dense.Dot(step, expected, size);
        double actual = Dense.Dot(step, observed, size);
        if (!(modelled > 0) || !double.IsFinite(actual))
        {
            return;
        }

        if (actual < LeastCurvatureShare * modelled)
        {
            double share = (1 - LeastCurvatureShare) * modelled / (modelled - actual);
            Dense.SetScaled(observed, share, observed, size);
            Dense.AddScaled(observed, 1 - share, expected, size);
            actual = LeastCurvatureShare * modelled;
        }

        // Too much curvature is unlearnt slowly, so it is taken out of all directions at once (Al-Baali, 1998).
        double stretch = mayRelieve ? Math.Sqrt(Math.Clamp(modelled / actual, 1, MostRelief)) : 1;
        Dense.SetScaled(_weights, stretch / actual, observed, size);
        Dense.AddScaled(_weights, -1 / (Math.Sqrt(actual) * Math.Sqrt(modelled)), expected, size);
        for (int i = 0; i < size; i++)
        {
            double[] direction = Directions[i];
            double weight = Dense.Dot(_weights, direction, size);
            Dense.SetScaled(direction, stretch, direction, size);
            Dense.AddScaled(direction, -weight, step, size);
        }

        _updates++;
    }
}
