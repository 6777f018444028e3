using FuzzyModel.Diagnostics;
using FuzzyModel.Fuzzy;

namespace FuzzyModel;

/// <summary>
/// A number that is only roughly known (an estimate), or a limit that may give way (a tolerance).
/// <see cref="object.ToString"/> gives it as a model would write it.
/// </summary>
public abstract class FuzzyNumber
{
    private protected FuzzyNumber()
    {
    }

    /// <summary>True for a tolerance, false for an estimate.</summary>
    public abstract bool IsTolerance { get; }

    /// <summary>The centre of the area under the membership function.</summary>
    public abstract double Centroid { get; }

    /// <summary>The mean of the ends of all cuts.</summary>
    public double Expected => ExpectedInterval.Middle;

    /// <summary>The mean lower end and the mean upper end of all cuts.</summary>
    internal abstract Interval ExpectedInterval { get; }

    internal Interval Support => CutAt(0);

    internal Interval Core => CutAt(1);

    /// <summary>The estimate <c>~(low, likely, high)</c>.</summary>
    /// <exception cref="ArgumentException">The numbers are not finite and in rising order.</exception>
    public static FuzzyNumber Triangle(double low, double likely, double high) => Trapezoid(low, likely, likely, high);

    /// <summary>The estimate <c>~(low, coreLow, coreHigh, high)</c>.</summary>
    /// <exception cref="ArgumentException">The numbers are not finite and in rising order.</exception>
    public static FuzzyNumber Trapezoid(double low, double coreLow, double coreHigh, double high)
    {
        Require(
            low <= coreLow && coreLow <= coreHigh && coreHigh <= high && double.IsFinite(high - low),
            "The numbers must be finite and in rising order.");
        return new TrapezoidShape(low, coreLow, coreHigh, high, isTolerance: false);
    }

    /// <summary>The estimate <c>~gauss(mean, deviation)</c>, cut off below a membership of 0.001.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or the deviation is not positive.</exception>
    public static FuzzyNumber Gauss(double mean, double deviation)
    {
        var shape = new GaussShape(mean, deviation);
        Require(deviation > 0 && double.IsFinite(shape.Support.Width), "The deviation must be positive and finite.");
        return shape;
    }

    /// <summary>The estimate <c>~points(...)</c>: straight lines between the points.</summary>
    /// <exception cref="ArgumentException">
    /// The values do not rise, or the memberships do not rise to 1 and then fall.
    /// </exception>
    public static FuzzyNumber Points(params IEnumerable<(double Value, double Membership)> points)
    {
        (double Value, double Membership)[] corners = [.. points];
        Require(PointsShape.ValuesRise(corners), "The values must be finite and in rising order.");
        Require(PointsShape.HasOnePeak(corners), "The memberships must lie from 0 to 1, rise to 1 and then fall.");
        return new PointsShape(corners);
    }

    /// <summary>The tolerance <c>~(wanted -> limit)</c>.</summary>
    /// <exception cref="ArgumentException">A number is not finite.</exception>
    public static FuzzyNumber Tolerance(double wanted, double limit)
    {
        Require(double.IsFinite(limit - wanted), "The numbers must be finite.");
        return new TrapezoidShape(Math.Min(wanted, limit), wanted, wanted, Math.Max(wanted, limit), isTolerance: true);
    }

    /// <summary>The tolerance <c>~exp(wanted -> limit, steepness)</c>. A steepness of 0 is the straight line.</summary>
    /// <exception cref="ArgumentException">A number is not finite.</exception>
    public static FuzzyNumber ExponentialTolerance(double wanted, double limit, double steepness)
    {
        Require(double.IsFinite(limit - wanted) && double.IsFinite(steepness), "The numbers must be finite.");
        return wanted == limit || Math.Abs(steepness) < ExponentialShape.LeastSteepness
            ? Tolerance(wanted, limit)
            : new ExponentialShape(wanted, limit, steepness);
    }

    /// <summary>The tolerance <c>~hyperbolic(wanted -> limit)</c>.</summary>
    /// <exception cref="ArgumentException">A number is not finite.</exception>
    public static FuzzyNumber HyperbolicTolerance(double wanted, double limit)
    {
        Require(double.IsFinite(limit - wanted), "The numbers must be finite.");
        return wanted == limit ? Tolerance(wanted, limit) : new HyperbolicShape(wanted, limit);
    }

    /// <summary>How well a value fits, from 0 to 1.</summary>
    public abstract double Membership(double value);

    /// <summary>The values whose membership is at least the level. At level 0 this is the support.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The level is not from 0 to 1.</exception>
    public Interval Cut(double level) => level is >= 0 and <= 1
        ? CutAt(level)
        : throw new ArgumentOutOfRangeException(nameof(level), level, "A level lies from 0 to 1.");

    internal abstract Interval CutAt(double level);

    private protected static string List(params double[] numbers) =>
        string.Join(", ", numbers.Select(NumberText.Rounded));

    private protected static string Arrow(double wanted, double limit) => $"{List(wanted)} -> {List(limit)}";

    /// <summary>Exact at both ends, and never outside them.</summary>
    private protected static double Blend(double from, double to, double share) =>
        share >= 1 ? to : Interval.Between(from, to).Clamp(from + (share * (to - from)));

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new ArgumentException(message);
        }
    }
}
