namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>
/// The constraints that a quadratic program holds as equalities. The metric's directions are kept turned so that the
/// first <see cref="Count"/> meet their normals in a triangular matrix and the others leave them unchanged.
/// </summary>
internal sealed class ActiveSet(Metric metric, int capacity)
{
    // A normal is taken to depend on the members when less than this share of its squared length lies outside them.
    private const double DependentShare = 1e-26;

    private readonly double[][] _directions = metric.Directions;
    private readonly double[][] _triangle = Dense.Vectors(capacity + 1, capacity);
    private readonly double[] _coordinates = Dense.Vector(capacity);
    private double _outsideSquared;

    public int[] Members { get; } = new int[capacity];

    public int Count { get; private set; }

    /// <summary>How the step falls as the candidate's multiplier rises.</summary>
    public double[] StepRate { get; } = Dense.Vector(capacity);

    /// <summary>How the members' multipliers fall as the candidate's rises.</summary>
    public double[] MultiplierRates { get; } = Dense.Vector(capacity);

    public void Clear() => Count = 0;

    public void ConsiderRow(double[] normal)
    {
        int size = metric.Size;
        for (int i = 0; i < size; i++)
        {
            _coordinates[i] = Dense.Dot(_directions[i], normal, size);
        }
    }

    public void ConsiderBound(int variable)
    {
        for (int i = 0; i < metric.Size; i++)
        {
            _coordinates[i] = _directions[i][variable];
        }
    }

    /// <summary>Fills the rates, and returns how the candidate's residual falls: 0 if it is dependent.</summary>
    public double ComputeRates()
    {
        (int size, double inside, double outside) = (metric.Size, 0, 0);
        (double[] coordinates, double[] rates) = (_coordinates, MultiplierRates);
        Dense.Clear(StepRate, size);
        for (int i = Count; i < size; i++)
        {
            outside += coordinates[i] * coordinates[i];
            Dense.AddScaled(StepRate, coordinates[i], _directions[i], size);
        }

        for (int i = Count - 1; i >= 0; i--)
        {
            inside += coordinates[i] * coordinates[i];
            double rest = coordinates[i];
            for (int later = i + 1; later < Count; later++)
            {
                rest -= _triangle[later][i] * rates[later];
            }

            rates[i] = rest / _triangle[i][i];
        }

        return _outsideSquared = outside > DependentShare * inside ? outside : 0;
    }

    /// <summary>Adds the candidate by a Householder reflection of the directions that are still free.</summary>
    public void Add(int constraint)
    {
        (int size, int place) = (metric.Size, Count++);
        double length = Math.CopySign(Math.Sqrt(_outsideSquared), _coordinates[place]);
        Dense.SetScaled(_triangle[place], 1, _coordinates, place);
        _triangle[place][place] = -length;
        Members[place] = constraint;

        Dense.AddScaled(StepRate, length, _directions[place], size);
        _coordinates[place] += length;
        double factor = -1 / (length * _coordinates[place]);
        for (int i = place; i < size; i++)
        {
            Dense.AddScaled(_directions[i], factor * _coordinates[i], StepRate, size);
        }
    }

    /// <summary>Drops a member and restores the triangle by Givens rotations, keeping the candidate.</summary>
    public void RemoveAt(int place)
    {
        Count--;
        for (int i = place; i < Count; i++)
        {
            (_triangle[i], _triangle[i + 1]) = (_triangle[i + 1], _triangle[i]);
            Members[i] = Members[i + 1];
        }

        for (int i = place; i < Count; i++)
        {
            (double upper, double lower) = (_triangle[i][i], _triangle[i][i + 1]);
            double length = Math.Sqrt((upper * upper) + (lower * lower));
            (double cosine, double sine) = (upper / length, lower / length);
            for (int column = i; column < Count; column++)
            {
                RotatePair(_triangle[column], i, cosine, sine);
            }

            RotatePair(_coordinates, i, cosine, sine);
            Dense.Rotate(_directions[i], _directions[i + 1], cosine, sine, metric.Size);
        }
    }

    /// <summary>Adds to a step the shortest change that cancels the members' residuals, which it overwrites.</summary>
    public void Cancel(double[] residuals, double[] step)
    {
        for (int i = 0; i < Count; i++)
        {
            double[] column = _triangle[i];
            double rest = residuals[i];
            for (int earlier = 0; earlier < i; earlier++)
            {
                rest -= column[earlier] * residuals[earlier];
            }

            residuals[i] = rest / column[i];
            Dense.AddScaled(step, -residuals[i], _directions[i], metric.Size);
        }
    }

    private static void RotatePair(double[] values, int first, double cosine, double sine) =>
        (values[first], values[first + 1]) = (
            (cosine * values[first]) + (sine * values[first + 1]),
            (cosine * values[first + 1]) - (sine * values[first]));
}
