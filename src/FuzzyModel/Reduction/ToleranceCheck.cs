using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Reduction;

internal static class ToleranceCheck
{
    /// <summary>
    /// A warning for each tolerance that would only tighten what it stands in; one for all its indexes.
    /// </summary>
    public static IEnumerable<Diagnostic> FindWrongWay(Influence influence)
    {
        if (!influence.Model.Quantities.Any(quantity => quantity.Number.IsTolerance))
        {
            yield break;
        }

        var treatments = new Treatments(influence, Attitude.Hopeful);
        HashSet<Declaration> warned = [];
        for (int index = 0; index < influence.Model.Quantities.Count; index++)
        {
            var (origin, number) = influence.Model.Quantities[index];
            bool likesHigh = treatments.PullOn(index) == Pull.Up;
            if (number.IsTolerance
                && treatments[index] == Treatment.AtEnd
                && number.Support.End(likesHigh) == number.Core.End(likesHigh)
                && warned.Add(origin.Declaration))
            {
                yield return Catalog.WrongWayTolerance(
                    origin.Span, origin.Name, number.Core.Low, number.Support.End(!likesHigh));
            }
        }
    }
}
