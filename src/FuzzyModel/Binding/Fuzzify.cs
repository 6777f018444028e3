namespace FuzzyModel;

/// <summary>Which numbers of a crisp linear model to read as if each were written with <c>~</c>.</summary>
[Flags]
public enum Fuzzify
{
    /// <summary>The model is taken as written.</summary>
    None = 0,

    /// <summary>The constant of each constraint.</summary>
    Limits = 1,

    /// <summary>The numbers that multiply variables in constraints.</summary>
    Coefficients = 2,

    /// <summary>The numbers that multiply variables in objectives.</summary>
    Costs = 4,
}
