namespace FuzzyModel;

/// <summary>Why a solve ended.</summary>
public enum StopReason
{
    /// <summary>It finished by itself.</summary>
    Converged,

    /// <summary>The time limit was reached.</summary>
    TimeLimit,

    /// <summary>The limit on evaluations was reached.</summary>
    EvaluationLimit,

    /// <summary>It was cancelled.</summary>
    Cancelled,
}
