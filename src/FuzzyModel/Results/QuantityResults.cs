using System.Collections;
using FuzzyModel.Reduction;

namespace FuzzyModel.Results;

/// <summary>A plan's quantities, each made when it is asked for, since there may be millions.</summary>
internal sealed class QuantityResults(
    Outline outline, double[] values, double[] memberships, int[] users, Dictionary<int, double> worth)
    : IReadOnlyList<QuantityResult>
{
    public int Count => values.Length;

    public QuantityResult this[int index] => new(outline.Model.Quantities[index])
    {
        Value = values[index] + 0.0,
        Membership = memberships[index],
        Worth = worth.TryGetValue(index, out double gain) && double.IsFinite(gain) ? Math.Max(gain, 0) : null,
        User = users[index] < 0 ? null : outline.Statements[users[index]].Origin,
    };

    public IEnumerator<QuantityResult> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
