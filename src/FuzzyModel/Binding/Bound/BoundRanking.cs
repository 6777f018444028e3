using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>The ways to turn a fuzzy number into a crisp one.</summary>
internal enum Ranking
{
    Centroid,
    Expected,
    Lower,
    Upper,
}

internal sealed class BoundRanking(SourceSpan span, Ranking ranking, BoundExpression operand, BoundExpression? level)
    : BoundExpression(span)
{
    // Ranking a curved tolerance integrates numerically.
    private const int StepsPerIntegral = 5_000;

    public override Value Evaluate(Expansion expansion)
    {
        Value value = operand.Numeric(expansion);
        double height = level?.Crisp(expansion, Role.Level) ?? 0;
        if (height is < 0 or > 1)
        {
            throw new BindingException(Catalog.NoLevel(level!.Span, height));
        }

        return value.Kind switch
        {
            ValueKind.Number => value,
            ValueKind.Fuzzy => Value.Of(Rank(expansion.Quantities.NumberOf(value), height, expansion.Meter)),
            _ => throw expansion.FaultUnlessFollowOn(Catalog.NotOneFuzzyNumber(operand.Span)),
        };
    }

    private double Rank(FuzzyNumber number, double height, WorkMeter meter)
    {
        if (ranking is Ranking.Lower or Ranking.Upper)
        {
            return number.CutAt(height).End(high: ranking == Ranking.Upper);
        }

        meter.Step(number is Fuzzy.CurvedToleranceShape ? StepsPerIntegral : 1);
        return ranking == Ranking.Centroid ? number.Centroid : number.Expected;
    }
}
