using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Assessing;

/// <summary>
/// The values that a plan has so far chosen for its quantities. Kept ones start as the solver left them.
/// </summary>
internal sealed class ChosenValues
{
    private readonly Influence _influence;
    private readonly bool[] _isKept;

    // The level of the cut that each value was taken from, which is exact where its membership would be rounded.
    private readonly double[] _levels;

    public ChosenValues(Influence influence, Treatments treatments, Plan plan)
    {
        _influence = influence;
        int count = influence.Model.Quantities.Count;
        (Values, _levels, _isKept) = (new double[count], new double[count], new bool[count]);
        for (int quantity = 0; quantity < count; quantity++)
        {
            Values[quantity] = double.NaN;
            if (treatments[quantity] == Treatment.Kept)
            {
                FuzzyNumber number = influence.NumberOf(quantity);
                double value = plan.ValueOf(quantity);
                _isKept[quantity] = true;
                _levels[quantity] = treatments.KeepsLevel(quantity) ? plan.Setting.Outlook.LevelOf(number) : 0;
                Values[quantity] = double.IsNaN(value)
                    ? number.Core.Middle
                    : number.CutAt(_levels[quantity]).Clamp(value);
            }
        }
    }

    /// <summary>NaN for a quantity that has no value yet.</summary>
    public double[] Values { get; }

    public bool IsKept(int quantity) => _isKept[quantity];

    public double MembershipOf(int quantity) =>
        Math.Max(_levels[quantity], _influence.NumberOf(quantity).Membership(Values[quantity]));

    public double Final(Use use) => Values[use.Quantity];

    /// <summary>As <see cref="Final"/>, but a goal is judged by its own concession, whatever others take.</summary>
    public double Binding(Use use) => use.IsTarget && !_isKept[use.Quantity] ? double.NaN : Values[use.Quantity];

    /// <summary>Takes the value unless one from a looser cut has been taken.</summary>
    public void Offer(int quantity, double value, double level)
    {
        if (double.IsNaN(Values[quantity]) || level < _levels[quantity])
        {
            (Values[quantity], _levels[quantity]) = (value, level);
        }
    }

    public void Move(int quantity, double value) => Values[quantity] = value;

    public void RestAtCore()
    {
        for (int quantity = 0; quantity < Values.Length; quantity++)
        {
            if (double.IsNaN(Values[quantity]))
            {
                Offer(quantity, _influence.NumberOf(quantity).Core.Middle, 1);
            }
        }
    }

    public void ReleaseAllButKept()
    {
        for (int quantity = 0; quantity < Values.Length; quantity++)
        {
            Values[quantity] = _isKept[quantity] ? Values[quantity] : double.NaN;
        }
    }

    public int CountIn(Statement statement) => Count(statement, quantity => !double.IsNaN(Values[quantity]));

    public bool HasBentEstimateIn(Statement statement) => Count(statement, quantity =>
        _isKept[quantity] && !_influence.NumberOf(quantity).IsTolerance && MembershipOf(quantity) < 1) > 0;

    private int Count(Statement statement, Func<int, bool> test)
    {
        int count = 0;
        foreach (Use use in _influence.UsesOf(statement))
        {
            count += test(use.Quantity) ? 1 : 0;
        }

        return count;
    }
}
