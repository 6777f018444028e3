namespace FuzzyModel;

/// <summary>Which solver does the work.</summary>
public enum SolverKind
{
    /// <summary>
    /// The linear solver if the model is linear and FuzzyModel.Linear is installed; else the annealer.
    /// </summary>
    Auto,

    /// <summary>Simulated annealing with a local finish. It takes any model, and proves nothing.</summary>
    Anneal,

    /// <summary>The exact solver for linear models, with or without integers.</summary>
    Linear,
}
