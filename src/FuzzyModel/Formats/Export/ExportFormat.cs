namespace FuzzyModel;

/// <summary>The kinds of file that the crisp equivalent of a model can be written as.</summary>
public enum ExportFormat
{
    /// <summary>The CPLEX LP format, for linear models.</summary>
    Lp,

    /// <summary>Free MPS, for linear models. A maximisation is written as the minimisation of its negative.</summary>
    Mps,

    /// <summary>A <c>.fzm</c> model without sets or fuzzy numbers.</summary>
    Fzm,
}
