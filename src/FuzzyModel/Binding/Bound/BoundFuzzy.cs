using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Fuzzy;

namespace FuzzyModel.Binding;

/// <summary>The ways to write a fuzzy number.</summary>
internal enum FuzzyForm
{
    About,
    Spread,
    PercentSpread,
    Corners,
    Gauss,
    Points,
    Tolerance,
    Exponential,
    Hyperbolic,
}

/// <summary>A fuzzy literal. Each evaluation makes a new fuzzy number.</summary>
internal sealed class BoundFuzzy(SourceSpan span, FuzzyForm form, BoundExpression[] arguments) : BoundExpression(span)
{
    private const double Percent = 100;

    // A shape of points keeps them several times over.
    private const long TermsPerCoordinate = 8;

    private readonly Declaration _declaration = new(null, span);
    private readonly double[] _numbers = new double[arguments.Length];
    private int _made;
    private bool _hasWarned;
    private bool _hasFailed;

    public override Value Evaluate(Expansion expansion)
    {
        for (int position = 0; position < arguments.Length; position++)
        {
            _numbers[position] = arguments[position].Crisp(expansion, Role.FuzzyArgument);
        }

        if (form == FuzzyForm.About && _numbers[0] == 0)
        {
            ReportOnce(expansion, ref _hasWarned, Catalog.FuzzyZero);
            return Value.Of(0);
        }

        expansion.Meter.AddTerms(form == FuzzyForm.Points ? TermsPerCoordinate * _numbers.Length : 0);
        return _hasFailed || Make(expansion) is not { } number
            ? expansion.Unknown
            : expansion.Quantities.Add(number, new Origin(_declaration, _made++));
    }

    private static FuzzyNumber Around(double centre, double spread) =>
        FuzzyNumber.Triangle(centre - spread, centre, centre + spread);

    private FuzzyNumber? Make(Expansion expansion)
    {
        try
        {
            return Shape(_numbers, expansion.Tolerance);
        }
        catch (ArgumentException)
        {
            ReportOnce(expansion, ref _hasFailed, Fault);
            return null;
        }
    }

    private FuzzyNumber Shape(double[] numbers, double tolerance) => form switch
    {
        FuzzyForm.About => Around(numbers[0], Math.Abs(numbers[0]) * tolerance),
        FuzzyForm.Spread => Around(numbers[0], numbers[1]),
        FuzzyForm.PercentSpread => Around(numbers[0], Math.Abs(numbers[0]) * numbers[1] / Percent),
        FuzzyForm.Corners => FuzzyNumber.Trapezoid(numbers[0], numbers[1], numbers[^2], numbers[^1]),
        FuzzyForm.Gauss => FuzzyNumber.Gauss(numbers[0], numbers[1]),
        FuzzyForm.Points => FuzzyNumber.Points(Pairs()),
        FuzzyForm.Tolerance => FuzzyNumber.Tolerance(numbers[0], numbers[1]),
        FuzzyForm.Exponential => FuzzyNumber.ExponentialTolerance(numbers[0], numbers[1], numbers[2]),
        _ => FuzzyNumber.HyperbolicTolerance(numbers[0], numbers[1]),
    };

    private Diagnostic Fault(SourceSpan place) => form switch
    {
        FuzzyForm.Spread or FuzzyForm.PercentSpread when _numbers[1] < 0 => Catalog.NegativeSpread(place, _numbers[1]),
        FuzzyForm.Corners when !_numbers.SequenceEqual(_numbers.Order()) => Catalog.CornersOutOfOrder(place, _numbers),
        FuzzyForm.Gauss when _numbers[1] <= 0 => Catalog.BadDeviation(place, _numbers[1]),
        FuzzyForm.Points => Catalog.BadPoints(place, PointsShape.ValuesRise(Pairs())),
        _ => Catalog.Overflow(place),
    };

    private (double Value, double Membership)[] Pairs() => [.. _numbers.Chunk(2).Select(pair => (pair[0], pair[1]))];

    private void ReportOnce(Expansion expansion, ref bool isReported, Func<SourceSpan, Diagnostic> diagnostic)
    {
        if (!isReported)
        {
            isReported = true;
            expansion.Report(diagnostic(Span));
        }
    }
}
