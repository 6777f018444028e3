namespace FuzzyModel.Solvers.Local.Sqp;

/// <summary>
/// Chooses how much of a step to take, by the objective plus the weighted violations. A step that fails for the
/// curvature of the rows is bent back toward them, so that it can stay long (a second-order correction).
/// </summary>
internal sealed class MeritSearch(SmoothInstance problem, Linearization model, ElasticProgram program, int capacity)
{
    private const int MostTrials = 25;
    private const double SufficientShare = 1e-4;
    private const double LeastShrink = 0.5;
    private const double MostShrink = 0.1;
    private const double WeightOverMultiplier = 1.1;
    private const double Rounding = 1e-15;

    // A correction below this share of the step is rounding.
    private const double LeastBend = 1e-9;

    // One step may move a variable by this many times its scale or magnitude.
    private const double LongestStride = 10;

    // A row may come to fail by this many times its size at the start. Its weight alone may be too low to hold it.
    private const double ExcessGrowth = 3;

    private readonly double[] _widestExcess = new double[model.RowCount];
    private readonly double[] _weights = new double[model.RowCount];
    private readonly double[] _correction = Dense.Vector(capacity);
    private double _longestNext;

    /// <summary>The share of the step that was taken.</summary>
    public double Length { get; private set; }

    /// <summary>By how much the merit fell.</summary>
    public double Gain { get; private set; }

    public void Begin()
    {
        _longestNext = 1;
        for (int row = 0; row < _weights.Length; row++)
        {
            _weights[row] = 0;
            _widestExcess[row] = ExcessGrowth * Math.Max(model.Sizes[row], problem.Current.Scales[row]);
        }
    }

    /// <summary>Undoes the last step, and makes the next one shorter.</summary>
    public void Retreat()
    {
        problem.AcceptTrial();
        _longestNext = Length * LeastShrink;
    }

    /// <summary>Moves the problem's current point, unless no part of the step helps.</summary>
    public bool TryAdvance()
    {
        double slope = UpdateWeights();
        double merit = Merit(problem.Current);
        double noise = Noise();
        Dense.Clear(_correction, model.Size);
        Length = LongestLength();
        for (int trial = 0; trial < MostTrials && problem.Allowance.HasEvaluations; trial++)
        {
            Gain = merit - MeritAtLength();
            if (Gain >= (-SufficientShare * Length * slope) - noise)
            {
                problem.AcceptTrial();
                return true;
            }

            if (trial == 0 && Length == 1 && double.IsFinite(Gain) && TryBend())
            {
                continue;
            }

            double parabolaMinimum = slope * Length / (2 * (Gain + (slope * Length)));
            Length *= double.IsFinite(Gain) ? Math.Clamp(parabolaMinimum, MostShrink, LeastShrink) : LeastShrink / 2;
            if (!(-slope * Length > noise))
            {
                break;
            }
        }

        return false;
    }

    // Powell's weights. Returns the merit's slope along the step.
    private double UpdateWeights()
    {
        double slope = Dense.Dot(model.ObjectiveGradient, program.Step, model.Size);
        for (int row = 0; row < _weights.Length; row++)
        {
            double least = WeightOverMultiplier * Math.Abs(program.Multipliers[row]);
            _weights[row] = double.MinNative(double.MaxNative(least, (_weights[row] + least) / 2), program.CapOf(row));
            double after = program.IsRelaxed ? model.Excess(row, model.ResidualAfter(row, program.Step)) : 0;
            slope += _weights[row] * (after - model.Excess(row, model.Residuals[row]));
        }

        return slope;
    }

    private double Noise()
    {
        double noise = Rounding * Math.Abs(problem.Current.Objective);
        for (int row = 0; row < _weights.Length; row++)
        {
            noise += _weights[row] * model.Roundings[row];
        }

        return noise;
    }

    private double LongestLength()
    {
        (double length, _longestNext) = (_longestNext, 1);
        for (int place = 0; place < model.Size; place++)
        {
            double magnitude = Math.Abs(problem.Current.Point[model.Variables[place]]);
            double stride = LongestStride * (model.Scales[place] + magnitude);
            if (Math.Abs(program.Step[place]) * length > stride)
            {
                length = stride / Math.Abs(program.Step[place]);
            }
        }

        return length;
    }

    private bool TryBend()
    {
        if (program.TryCorrect(problem.Trial.Residuals, _correction))
        {
            double bend = model.ScaledLength(_correction);
            if (bend > LeastBend * model.ScaledLength(program.Step) && bend < model.ScaledLength(program.Step))
            {
                return true;
            }
        }

        Dense.Clear(_correction, model.Size);
        return false;
    }

    private double MeritAtLength()
    {
        (double[] from, double[] to) = (problem.Current.Point, problem.Trial.Point);
        for (int place = 0; place < model.Size; place++)
        {
            int variable = model.Variables[place];
            double step = Length * (program.Step[place] + (Length * _correction[place]));
            to[variable] = step <= model.LeastStep[place] ? problem.Lower[variable]
                : step >= model.GreatestStep[place] ? problem.Upper[variable]
                : double.ClampNative(from[variable] + step, problem.Lower[variable], problem.Upper[variable]);
        }

        return problem.TryEvaluate(problem.Trial) ? Merit(problem.Trial) : double.PositiveInfinity;
    }

    private double Merit(Sample sample)
    {
        double merit = sample.Objective;
        for (int row = 0; row < _weights.Length; row++)
        {
            double excess = model.Excess(row, sample.Residuals[row] + model.Margins[row]);
            bool isBarred = excess > _widestExcess[row] && sample == problem.Trial;
            merit += isBarred ? double.PositiveInfinity : _weights[row] * excess;
        }

        return merit;
    }
}
