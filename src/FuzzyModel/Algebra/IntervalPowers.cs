namespace FuzzyModel.Algebra;

/// <summary>The range of <c>base^exponent</c>, where a negative base is defined for whole exponents only.</summary>
internal static class IntervalPowers
{
    public static bool IsWholeNumber(Interval x) => x.Width == 0 && double.IsInteger(x.Low);

    public static Interval Power(Interval @base, Interval exponent)
    {
        if (IsWholeNumber(exponent))
        {
            return Whole(@base, exponent.Low);
        }

        if (@base.Low < 0 && Math.Floor(exponent.High) >= exponent.Low)
        {
            double magnitude = Corners(IntervalArithmetic.Abs(@base), exponent).High;
            return new(-magnitude, magnitude);
        }

        return Corners(new(Math.Max(@base.Low, 0), Math.Max(@base.High, 0)), exponent);
    }

    public static Interval Whole(Interval @base, double exponent)
    {
        if (exponent % 2 == 0)
        {
            return Corners(IntervalArithmetic.Abs(@base), Interval.Point(exponent));
        }

        return exponent > 0 ? new(Math.Pow(@base.Low, exponent), Math.Pow(@base.High, exponent))
            : @base.Low >= 0 ? Corners(@base, Interval.Point(exponent))
            : @base.High <= 0 ? IntervalArithmetic.Negate(Whole(IntervalArithmetic.Negate(@base), exponent))
            : Interval.Everything;
    }

    // For a base that is not negative, a power is monotone in each operand, so its extremes lie at corners.
    private static Interval Corners(Interval @base, Interval exponent)
    {
        (double low, double high) = (Math.Abs(@base.Low), Math.Abs(@base.High));
        return IntervalArithmetic.Hull(
            Interval.Between(Math.Pow(low, exponent.Low), Math.Pow(low, exponent.High)),
            Interval.Between(Math.Pow(high, exponent.Low), Math.Pow(high, exponent.High)));
    }
}
