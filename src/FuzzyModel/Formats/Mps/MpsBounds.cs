using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Mps;

/// <summary>Reads the BOUNDS section, and applies the customs for the bounds that it leaves out.</summary>
internal sealed class MpsBounds(MpsLines lines, LinearModelBuilder model)
{
    private const string Layout = "a bound type, a set name, a column name and, for most types, a number";

    private readonly MpsSet _set = new("BOUNDS", model);
    private readonly HashSet<int> _withBound = [];
    private readonly HashSet<int> _withLowerBound = [];

    public void ReadBound()
    {
        lines.SplitAsData(Layout);
        lines.Require(lines.Count is >= 2 and <= 4, Layout);
        string type = lines[0].Text.ToUpperInvariant();
        bool takesNumber = TakesNumber(type);
        int nameField = NameField(takesNumber);
        lines.Require(!takesNumber || lines.Count == nameField + 2, Layout);
        int column = model.FindVariable(lines[nameField].Chars())
            ?? throw new ModelException(Catalog.MpsNameUnknown(lines[nameField], "column", "COLUMNS"));
        double value = lines.Count > nameField + 1 ? lines[nameField + 1].NumberOrInfinity() : 0;
        if (nameField == 1 || _set.Includes(lines[1]))
        {
            model[column] = Bounded(model[column], type, LinearModelBuilder.AsLimit(value));
            _withBound.Add(column);
            if (type is not ("UP" or "UI" or "PL"))
            {
                _withLowerBound.Add(column);
            }
        }
    }

    public void Finish()
    {
        for (int column = 0; column < model.VariableCount; column++)
        {
            ref Variable variable = ref model[column];
            if (variable.IsInteger && !_withBound.Contains(column))
            {
                variable = variable with { Upper = 1 };
                model.Warn(Catalog.MpsIntegerTakenAsBinary(variable.Origin.Span));
            }
            else if (variable.Upper < 0 && !_withLowerBound.Contains(column))
            {
                variable = variable with { Lower = double.NegativeInfinity };
                model.Warn(Catalog.MpsLowerBoundDropped(variable.Origin.Span));
            }
        }
    }

    private static Variable Bounded(Variable variable, string type, double value) => type switch
    {
        "LO" => variable with { Lower = value },
        "UP" => variable with { Upper = value },
        "FX" => variable with { Lower = value, Upper = value },
        "LI" => variable with { Lower = value, IsInteger = true },
        "UI" => variable with { Upper = value, IsInteger = true },
        "MI" => variable with { Lower = double.NegativeInfinity },
        "PL" => variable with { Upper = double.PositiveInfinity },
        "FR" => variable with { Lower = double.NegativeInfinity, Upper = double.PositiveInfinity },
        _ => variable with { Lower = 0, Upper = 1, IsInteger = true },
    };

    private bool TakesNumber(string type) => type switch
    {
        "LO" or "UP" or "FX" or "LI" or "UI" => true,
        "MI" or "PL" or "FR" or "BV" => false,
        "SC" or "SI" =>
            throw new ModelException(Catalog.FormatFeatureUnsupported(lines[0], "Semicontinuous variables")),
        _ => throw new ModelException(
            Catalog.MpsWordUnknown(lines[0], "a bound type", "LO, UP, FX, FR, MI, PL, BV, LI or UI")),
    };

    // The set's name may be left out, and a type that takes no number may still be given one.
    private int NameField(bool takesNumber) => lines.Count switch
    {
        2 => 1,
        3 when takesNumber => IsColumn(1) || !IsColumn(2) ? 1 : 2,
        3 => IsColumn(1) && !IsColumn(2) ? 1 : 2,
        _ => 2,
    };

    private bool IsColumn(int field) => model.FindVariable(lines[field].Chars()) is not null;
}
