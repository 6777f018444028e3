using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Reduction;

namespace FuzzyModel.Formats.Explanation;

/// <summary>Says of each quantity whether it was eliminated, and why.</summary>
internal sealed class QuantityNotes
{
    private readonly Influence _influence;
    private readonly Setting _setting;
    private readonly bool _reduce;
    private readonly Treatments _treatments;

    // As if the plan chose every quantity, which gives the pulls on those that it does not.
    private readonly Treatments _pulls;

    public QuantityNotes(Influence influence, Setting setting, bool reduce)
    {
        (_influence, _setting, _reduce) = (influence, setting, reduce);
        _treatments = new Treatments(influence, setting.Outlook.Attitude, reduce);
        _pulls = new Treatments(influence, Attitude.Hopeful);
    }

    public string Describe(int index)
    {
        (Origin origin, FuzzyNumber number) = _influence.Model.Quantities[index];
        bool isTarget = _treatments[index] != Treatment.Idle && !_treatments.KeepsLevel(index);
        bool isExpected = _setting.Outlook.Attitude == Attitude.Expected && !number.IsTolerance && !isTarget;
        Interval cut = isExpected ? number.ExpectedInterval
            : isTarget ? number.CutAt(_setting.GoalLevels[0])
            : _setting.Outlook.CutOf(number);
        return $"{QuantityNames.Of(_influence.Model, index)} = {number} (line {origin.Span.Position.Line}), "
            + $"in [{NumberText.Rounded(cut.Low)}, {NumberText.Rounded(cut.High)}]\n    {Fate(index)}";
    }

    private string Fate(int index) => _treatments[index] switch
    {
        Treatment.Kept when !_reduce => "kept as a variable, as was asked",
        Treatment.Kept when _treatments.IsUndecided(index) => "kept as a variable: neither end is provably best",
        Treatment.Kept => "kept as a variable: its uses pull opposite ways",
        Treatment.Split => "eliminated: each side of the one statement that uses it takes the end that it likes",
        Treatment.AtEnd when _treatments.PullOn(index) == Pull.Up =>
            "eliminated at its upper end: every use gains by a higher value",
        Treatment.AtEnd => "eliminated at its lower end: every use gains by a lower value",
        _ when _pulls.PullOn(index) == Pull.None => "eliminated: its value changes nothing",
        _ when _setting.Outlook.Attitude == Attitude.Expected =>
            "eliminated: each use takes a point of its expected interval",
        _ when _pulls.IsUndecided(index) || !_reduce =>
            "guarded against over its whole cut: the worst case depends on the plan",
        _ => "eliminated: each use takes the end that is worst for it",
    };
}
