using System.Runtime.CompilerServices;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Nested loops and a filter: the indexes of a declaration or a generator.</summary>
internal sealed class BoundDomain(BoundLoop[] loops, BoundExpression? filter)
{
    // A step is one turn of a loop, or this many parts of the expressions evaluated in it.
    private const int PartsPerStep = 4;

    private const int KeysPerStep = 16;

    private int _current;
    private double? _leastSteps;

    /// <summary>The parts of the sets and the filter, which each turn may evaluate.</summary>
    public int TurnSize { get; init; }

    /// <summary>The parts of what is evaluated for each member.</summary>
    public int BodySize { get; set; }

    /// <summary>The generators that are sure to run for each member.</summary>
    public List<BoundDomain> Inner { get; } = [];

    private int TurnSteps =>
        1 + (TurnSize / PartsPerStep) + ((loops[_current].EndSlot - loops[_current].FirstSlot) / KeysPerStep);

    public static BoundDomain Scalar() => new([], null);

    public void Start(Expansion expansion)
    {
        expansion.Meter.Foresee(LeastSteps(expansion));
        _current = 0;
        loops[0].Start(expansion);
    }

    /// <summary>Gives the indexes their next values that pass the filter.</summary>
    public bool MoveNext(Expansion expansion)
    {
        while (_current >= 0)
        {
            if (!loops[_current].MoveNext(expansion.Indexes))
            {
                _current--;
                continue;
            }

            expansion.Meter.Step(TurnSteps);
            if (_current < loops.Length - 1)
            {
                loops[++_current].Start(expansion);
            }
            else if (filter is null || filter.Crisp(expansion, Role.Filter) != 0)
            {
                expansion.Meter.Step(BodySize / PartsPerStep);
                return true;
            }
        }

        expansion.Indexes.InUse = loops[0].FirstSlot;
        return false;
    }

    /// <summary>The keys of a declaration, or null if there are more than it has room for.</summary>
    public MemberSet? Expand(Expansion expansion, int room)
    {
        if (!IsProduct())
        {
            return List(expansion, room);
        }

        double size = ProductSize(expansion);
        if (size > room || loops.Length == 0)
        {
            return size > room ? null : ProductSet.Scalar;
        }

        MemberSet[] factors = Array.ConvertAll(loops, loop => loop.Set.Evaluate(expansion));
        return size == 0 ? new ListedSet(loops[^1].EndSlot)
            : factors is [var only] ? only
            : new ProductSet(factors, loops[^1].EndSlot, (int)size);
    }

    /// <summary>The steps that each member is sure to take.</summary>
    public double LeastStepsEach(Expansion expansion)
    {
        double steps = 1 + (BodySize / PartsPerStep);
        foreach (BoundDomain inner in Inner)
        {
            steps += inner.LeastSteps(expansion);
        }

        return steps;
    }

    /// <summary>Gives the indexes of a declaration the keys of one of its items.</summary>
    public void MoveTo(Expansion expansion, MemberSet keys, int row)
    {
        expansion.Meter.Step(1 + (BodySize / PartsPerStep));
        if (expansion.Indexes.InUse != keys.Arity)
        {
            expansion.Indexes.InUse = keys.Arity;
            foreach (BoundLoop loop in loops)
            {
                loop.NameIndexes(expansion);
            }
        }

        keys.CopyRow(row, expansion.Indexes.Members);
    }

    private double LeastSteps(Expansion expansion)
    {
        if (_leastSteps is null)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            double size = IsProduct() ? ProductSize(expansion) : 0;
            _leastSteps = size == 0 ? 0 : size * LeastStepsEach(expansion);
        }

        return _leastSteps.Value;
    }

    private bool IsProduct() => filter is null && Array.TrueForAll(loops, loop => loop.Set is BoundFixedSet);

    private double ProductSize(Expansion expansion)
    {
        double size = 1;
        for (int loop = 0; loop < loops.Length && size > 0; loop++)
        {
            size = Math.Min(size, long.MaxValue) * loops[loop].Set.Evaluate(expansion).Count;
        }

        return size;
    }

    private ListedSet? List(Expansion expansion, int room)
    {
        var keys = new ListedSet(loops[^1].EndSlot);
        for (Start(expansion); MoveNext(expansion);)
        {
            if (keys.Count >= room)
            {
                expansion.Indexes.InUse = 0;
                return null;
            }

            expansion.Meter.StoreKeys(keys.Arity);
            keys.Add(expansion.Indexes.Members.AsSpan(0, keys.Arity));
        }

        return keys;
    }
}
