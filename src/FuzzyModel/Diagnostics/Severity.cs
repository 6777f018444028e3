namespace FuzzyModel;

/// <summary>How serious a <see cref="Diagnostic"/> is.</summary>
public enum Severity
{
    /// <summary>The work could not be done.</summary>
    Error,

    /// <summary>The work was done, but the result may not be what was meant.</summary>
    Warning,

    /// <summary>Something worth knowing about the result.</summary>
    Note,
}
