namespace FuzzyModel.Binding;

/// <summary>Abandons the statement that is being bound. Without a diagnostic, the cause was reported earlier.</summary>
internal sealed class BindingException(Diagnostic? diagnostic = null) : Exception
{
    public Diagnostic? Diagnostic { get; } = diagnostic;

    /// <summary>A limit on the whole model is spent, so no later statement could be bound either.</summary>
    public bool EndsBinding { get; init; }
}
