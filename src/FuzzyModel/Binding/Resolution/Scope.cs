using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// The names in force. Every declaration and every use of a name passes through here.
/// </summary>
internal sealed class Scope(Expansion expansion, IReadOnlyList<StatementSyntax> statements)
{
    private readonly Dictionary<string, Symbol> _values = [];

    // Constraints and goals are no values, so a constraint 'demand' may stand beside a parameter 'demand'.
    private readonly Dictionary<string, Symbol> _labels = [];
    private readonly HashSet<string> _excused = [];
    private readonly HashSet<int> _reportedOffsets = [];
    private readonly List<Symbol> _indexes = [];

    // For each slot, the count of index uses when it was last used.
    private readonly List<int> _lastUses = [];

    /// <summary>All that was declared, indexes included.</summary>
    public List<Symbol> Symbols { get; } = [];

    public int SlotCount => _lastUses.Count;

    /// <summary>A mark for <see cref="HighestSlotUsedSince"/>.</summary>
    public int IndexUses { get; private set; }

    public void Declare(Symbol symbol)
    {
        Dictionary<string, Symbol> names = symbol.Kind is SymbolKind.Constraint or SymbolKind.Goal ? _labels : _values;
        if (names.TryAdd(symbol.Name, symbol))
        {
            Symbols.Add(symbol);
            return;
        }

        // Which of the two a later use means is unknown, so it gets no follow-on error from either.
        Symbol first = names[symbol.Name];
        expansion.Report(Catalog.DuplicateName(symbol.Span, first.Span));
        first.Members = null;
    }

    /// <summary>Keeps quiet about a name that a statement with a syntax error may have declared.</summary>
    public void Excuse(string name) => _excused.Add(name);

    public void AddSlots(int count)
    {
        for (int slot = 0; slot < count; slot++)
        {
            _lastUses.Add(0);
        }

        expansion.Indexes.Reserve(SlotCount);
    }

    public void DeclareIndex(Symbol index)
    {
        _indexes.Add(index);
        Symbols.Add(index);
    }

    /// <summary>Ends the indexes from a slot on.</summary>
    public void CloseSlots(int firstSlot)
    {
        _lastUses.RemoveRange(firstSlot, SlotCount - firstSlot);
        while (_indexes.Count > 0 && _indexes[^1].Position >= firstSlot)
        {
            _indexes.RemoveAt(_indexes.Count - 1);
        }
    }

    /// <summary>The innermost slot still open that was used since the mark, or -1.</summary>
    public int HighestSlotUsedSince(int mark) => _lastUses.FindLastIndex(use => use > mark);

    public Symbol? Find(string name)
    {
        for (int index = _indexes.Count - 1; index >= 0; index--)
        {
            if (_indexes[index].Name == name)
            {
                return _indexes[index];
            }
        }

        return _values.GetValueOrDefault(name);
    }

    /// <summary>Finds what a name stands for, and records the use of an index.</summary>
    public Symbol? Use(NameSyntax name)
    {
        Symbol? symbol = Find(name.Text);
        if (symbol is { Kind: SymbolKind.Index })
        {
            _lastUses[symbol.Position + symbol.Width - 1] = ++IndexUses;
        }

        return symbol;
    }

    /// <summary>Reports a name that stands for nothing here, with what it was probably meant to be.</summary>
    public void ReportUnknown(NameSyntax name, IEnumerable<string> builtIns, bool mayBeText = false)
    {
        expansion.MarkFaulty();
        if (!_excused.Contains(name.Text) && !expansion.Diagnostics.IsFull && _reportedOffsets.Add(name.Span.Start))
        {
            expansion.Report(Misplaced(name) ?? Unknown(name, builtIns, mayBeText));
        }
    }

    private Diagnostic? Misplaced(NameSyntax name)
    {
        foreach (StatementSyntax statement in statements)
        {
            if (statement.DeclaredNames.FirstOrDefault(declared => declared.Text == name.Text) is { } declaration)
            {
                return statement.Span.End <= name.Span.Start ? Catalog.NameInTolerance(name.Span)
                    : statement.Span.Start <= name.Span.Start ? Catalog.DefinedByItself(name.Span)
                    : Catalog.UsedBeforeDeclared(name.Span, declaration.Span);
            }
        }

        return _labels.ContainsKey(name.Text) ? Catalog.LabelAsValue(name.Span) : null;
    }

    private Diagnostic Unknown(NameSyntax name, IEnumerable<string> builtIns, bool mayBeText)
    {
        if (expansion.Texts.Contains(name.Text))
        {
            return Catalog.UnquotedText(name.Span);
        }

        IEnumerable<string> known = _indexes.Select(index => index.Name).Concat(_values.Keys).Concat(builtIns);
        bool wasIndex = Symbols.Exists(symbol => symbol.Kind == SymbolKind.Index && symbol.Name == name.Text);
        return wasIndex ? Catalog.IndexOutOfScope(name.Span)
            : Spelling.Nearest(name.Text, known) is { } meant ? Catalog.UnknownName(name.Span, meant)
            : mayBeText ? Catalog.UnquotedText(name.Span)
            : Catalog.UnknownName(name.Span, null);
    }
}
