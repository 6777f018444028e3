using FuzzyModel.Algebra;

namespace FuzzyModel;

/// <summary>How large a model is once its sets are expanded.</summary>
public sealed class ModelSize
{
    internal ModelSize(FlatModel model)
    {
        Variables = model.Variables.Count;
        Integers = model.Variables.Count(variable => variable.IsInteger);
        Constraints = model.Constraints.Count;
        Goals = model.Goals.Count;
        Objectives = model.Objectives.Count;
        Quantities = model.Quantities.Count;
    }

    /// <summary>The variables, integer ones included.</summary>
    public int Variables { get; }

    /// <summary>The integer and binary variables.</summary>
    public int Integers { get; }

    /// <summary>The constraints, fuzzy bounds included.</summary>
    public int Constraints { get; }

    /// <summary>The goals.</summary>
    public int Goals { get; }

    /// <summary>The objectives.</summary>
    public int Objectives { get; }

    /// <summary>The fuzzy quantities.</summary>
    public int Quantities { get; }
}
