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
    public override Value Evaluate(Expansion expansion)
    {
        Value value = operand.Numeric(expansion);
        double height = level?.Crisp(expansion, Role.Level) ?? 0;
        if (height is < 0 or > 1)
        {
            throw new BindingException(Catalog.NoLevel(level!.Span, height));
        }

        if (value.IsNumber)
        {
            return value;
        }

        FuzzySum sum = (expansion.IsFaulty ? null : FuzzySum.Of(value, expansion))
            ?? throw expansion.FaultUnlessFollowOn(Catalog.NotOneFuzzyNumber(operand.Span));
        double crisp = ranking switch
        {
            Ranking.Centroid => sum.Centroid(),
            Ranking.Expected => sum.Expected(),
            _ => sum.Cut(height).End(high: ranking == Ranking.Upper),
        };
        return double.IsFinite(crisp) ? Value.Of(crisp) : throw new BindingException(Catalog.Overflow(Span));
    }
}
