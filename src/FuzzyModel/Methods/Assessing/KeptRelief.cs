using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Assessing;

/// <summary>Moves kept quantities toward their cores, one at a time, as far as leaves no side worse off.</summary>
internal sealed class KeptRelief(SideProbe probe, Setting setting, ChosenValues chosen)
{
    // Each quantity probes whole sides, which is quadratic when many share one. This is about a second's work.
    private const long MostNodes = 100_000_000;
    private const double LeastGain = 1e-9;

    private readonly Dictionary<int, double> _excesses = [];
    private long _nodes;

    /// <summary>Whether any moved.</summary>
    public bool Run()
    {
        bool moved = false;
        foreach (var (quantity, sides) in SidesOfBentKept())
        {
            moved |= _nodes < MostNodes && Relieve(quantity, sides);
        }

        return moved;
    }

    private SortedDictionary<int, List<int>> SidesOfBentKept()
    {
        SortedDictionary<int, List<int>> sides = [];
        for (int side = 0; side < probe.Influence.Outline.Sides.Count; side++)
        {
            foreach (Use use in probe.Influence.UsesOf(side))
            {
                if (chosen.IsKept(use.Quantity) && chosen.MembershipOf(use.Quantity) < 1)
                {
                    sides.TryAdd(use.Quantity, []);
                    sides[use.Quantity].Add(side);
                    _excesses[side] = _excesses.TryGetValue(side, out double known) ? known : Excess(side);
                }
            }
        }

        return sides;
    }

    private bool Relieve(int quantity, List<int> sides)
    {
        (double start, double membership) = (chosen.Values[quantity], chosen.MembershipOf(quantity));
        double HarmAt(double level)
        {
            chosen.Move(quantity, probe.Influence.NumberOf(quantity).CutAt(level).Clamp(start));
            return sides.Max(side => probe.Harm(side, Excess(side), _excesses[side]));
        }

        double nearby = Math.Min(membership + LeastGain, 1);
        double reached = HarmAt(1) <= 0 ? 1 : HarmAt(nearby) <= 0 ? Boundary.Highest(HarmAt, nearby, 1) : membership;
        chosen.Move(
            quantity, reached > membership ? probe.Influence.NumberOf(quantity).CutAt(reached).Clamp(start) : start);
        return reached > membership;
    }

    private double Excess(int side)
    {
        _nodes += probe.CostOf(side);
        return probe.Excess(side, setting.Outlook, targetLevel: 0, chosen.Final);
    }
}
