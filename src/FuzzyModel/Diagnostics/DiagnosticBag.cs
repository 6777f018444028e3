namespace FuzzyModel.Diagnostics;

/// <summary>Collects the diagnostics of one source: each once, and no more than anyone would read.</summary>
internal sealed class DiagnosticBag(SourceText source)
{
    /// <summary>The most errors that are reported, and also the most warnings.</summary>
    public const int Capacity = 50;

    private static readonly Diagnostic Overflow = Catalog.TooManyErrors(Capacity);

    private readonly List<Placed> _items = [];
    private int _errors;

    /// <summary>Where in the source a diagnostic sorts that is about another file, or about none.</summary>
    public int Anchor { get; set; }

    public bool HasErrors => _errors > 0;

    /// <summary>An error had to be left out, so there is no point in looking for more.</summary>
    public bool IsFull { get; private set; }

    /// <summary>Takes over what another bag gave, its note on errors left out included.</summary>
    public void AddAll(IReadOnlyList<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            Add(diagnostic);
        }
    }

    public void Add(Diagnostic diagnostic)
    {
        bool isError = diagnostic.Severity == Severity.Error;
        if (_items.Exists(item => IsRepeat(item.Diagnostic, diagnostic)))
        {
            return;
        }

        IsFull |= diagnostic == Overflow || (isError && _errors == Capacity);
        if (!IsFull && (isError || _items.Count - _errors < Capacity))
        {
            _items.Add(new Placed(diagnostic, diagnostic.Span.Source == source ? diagnostic.Span.Start : Anchor));
            _errors += isError ? 1 : 0;
        }
    }

    public IReadOnlyList<Diagnostic> InSourceOrder()
    {
        if (_items.Count == 0)
        {
            return [];
        }

        IEnumerable<Diagnostic> sorted = _items.OrderBy(item => item.Offset).Select(item => item.Diagnostic);
        return IsFull ? [.. sorted, Overflow] : [.. sorted];
    }

    private bool IsRepeat(Diagnostic earlier, Diagnostic later) =>
        earlier.Code == later.Code
        && (later.Span.Source == source ? earlier.Span == later.Span : earlier.ToString() == later.ToString());

    private sealed record Placed(Diagnostic Diagnostic, int Offset);
}
