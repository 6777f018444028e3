using System.Runtime.InteropServices;
using FuzzyModel.Algebra;

namespace FuzzyModel.Binding;

/// <summary>
/// The fuzzy numbers met so far. One becomes a quantity of the model when an expression first uses it, so a number
/// that is only ranked, or an entry that is never read, leaves no trace.
/// </summary>
internal sealed class QuantityTable(ExpressionGraph graph, WorkMeter meter)
{
    // A quantity takes about as much memory as this many terms.
    private const int TermsEach = 12;
    private const int NoLeaf = -1;

    private readonly List<Candidate> _candidates = [];

    public List<Quantity> Used { get; } = [];

    /// <summary>The <see cref="Value.Id"/> that the next fuzzy number will get.</summary>
    public int NextId => _candidates.Count;

    public Value Add(FuzzyNumber number, Origin origin)
    {
        meter.AddTerms(TermsEach);
        _candidates.Add(new Candidate(new Quantity(origin, number), NoLeaf));
        return new Value(ValueKind.Fuzzy, _candidates.Count - 1, 0);
    }

    public FuzzyNumber NumberOf(Value fuzzy) => _candidates[fuzzy.Id].Quantity.Number;

    /// <summary>Names a fuzzy number that has not been used yet.</summary>
    public void Rename(Value fuzzy, Origin origin) =>
        _candidates[fuzzy.Id] = new Candidate(new Quantity(origin, NumberOf(fuzzy)), NoLeaf);

    public int LeafOf(Value fuzzy)
    {
        ref Candidate candidate = ref CollectionsMarshal.AsSpan(_candidates)[fuzzy.Id];
        if (candidate.Leaf == NoLeaf)
        {
            candidate = candidate with { Leaf = graph.Quantity(Used.Count) };
            Used.Add(candidate.Quantity);
        }

        return candidate.Leaf;
    }

    private readonly record struct Candidate(Quantity Quantity, int Leaf);
}
