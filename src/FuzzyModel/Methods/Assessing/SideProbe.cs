using FuzzyModel.Algebra;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods.Assessing;

/// <summary>Evaluates the sides of the model as written at one point, with the quantities read in any way.</summary>
internal sealed class SideProbe
{
    /// <summary>A side that is this near to holding, relative to its size, differs from it by rounding alone.</summary>
    private const double Rounding = 1e-12;
    private const double LeastRise = 1e-9;

    // Past this many, thoroughness would cost more than the solve did.
    private const int MostThoroughSearches = 500;

    // A side is probed many times in a row, so a few compiled searches are enough to keep.
    private const int MostKeptSearches = 1_000;

    private readonly Budget _budget;
    private readonly GraphWalker _walker;
    private readonly int[]?[] _nodes;
    private readonly Dictionary<(int Side, bool ToWorst), BoxSearch> _searches = [];
    private readonly Dictionary<int, Interval> _toBest = [];
    private readonly Dictionary<int, Interval> _toWorst = [];
    private int _searchCount;

    public SideProbe(Influence influence, double[] point, Budget budget)
    {
        _budget = budget.ForChecking();
        Influence = influence.At(point);
        FlatModel model = influence.Model;
        double[] cores = [.. model.Quantities.Select(quantity => quantity.Number.Core.Middle)];
        Values = new Interpreter(model.Graph) { Variables = point, Quantities = cores }.EvaluateAll();
        _walker = new GraphWalker(model.Graph);
        _nodes = new int[influence.Outline.Sides.Count][];
    }

    /// <summary>The pulls at this point.</summary>
    public Influence Influence { get; }

    /// <summary>Holds the quantities and the nodes of the side that was last probed.</summary>
    public Interpreter Values { get; }

    /// <summary>The solve was stopped, and the time for checking is over too.</summary>
    public bool IsOutOfTime => _budget.IsInterrupted();

    /// <param name="side">Which side.</param>
    /// <param name="outlook">How to read its quantities.</param>
    /// <param name="targetLevel">The level that a goal's target gives way to.</param>
    /// <param name="held">A value already chosen for a use, or NaN to take the one that suits this side.</param>
    /// <exception cref="OperationCanceledException">It needs a search, and the time for checking is over.</exception>
    public double Excess(int side, Outlook outlook, double targetLevel, Func<Use, double> held)
    {
        Statement statement = Influence.Outline.StatementOf(side);
        _toBest.Clear();
        _toWorst.Clear();
        foreach (Use use in Influence.UsesOf(side))
        {
            Values.Quantities[use.Quantity] = Read(use, statement, outlook, targetLevel, held);
        }

        Search(side, _toBest, toWorst: false);
        Search(side, _toWorst, toWorst: true);
        return Reevaluate(side);
    }

    /// <summary>The side's excess at the quantities now in <see cref="Values"/>.</summary>
    public double Reevaluate(int side)
    {
        Values.Evaluate(NodesOf(side));
        (double left, double right) = SidesOf(side);
        return Influence.Outline.Sides[side].Excess(left, right);
    }

    public (double Left, double Right) SidesOf(int index)
    {
        Side side = Influence.Outline.Sides[index];
        return (Values[side.Left], side.Right is { } right ? Values[right] : 0);
    }

    public int CostOf(int side) => NodesOf(side).Length;

    /// <summary>
    /// How much worse off a side just probed at <paramref name="excess"/> is than it was at <paramref name="before"/>.
    /// Rounding is judged by its size now, since at the far end of a cut it may have been huge.
    /// </summary>
    public double Harm(int side, double excess, double before)
    {
        (double left, double right) = SidesOf(side);
        bool isObjective = Influence.Outline.Sides[side].Right is null;
        double allowance =
            (isObjective ? before : Math.Max(before, 0)) + (Rounding * Math.Max(Math.Abs(left), Math.Abs(right)));
        return double.IsFinite(excess) ? excess - allowance : double.PositiveInfinity;
    }

    /// <summary>The highest level at which a side is no worse off than it is at <paramref name="low"/>.</summary>
    public double Reach(int side, Func<double, double> excessAt, double low, double high)
    {
        double atLow = excessAt(low), harmAtLow = Harm(side, atLow, atLow);
        return low >= high || !double.IsFinite(harmAtLow)
            ? low
            : Boundary.Highest(level => level == low ? harmAtLow : Harm(side, excessAt(level), atLow), low, high);
    }

    /// <summary>
    /// As <see cref="Reach"/>, but a side that is tight up to a solver's accuracy stays at its level.
    /// </summary>
    public double LevelReached(int side, Func<double, double> excessAt, double low, double high = 1) =>
        Reach(side, excessAt, low, high) is var level && level < 1 && level - low < LeastRise ? low : level;

    private int[] NodesOf(int side) =>
        _nodes[side] ??= [.. _walker.Under(Influence.Outline.Sides[side].Roots, Influence.Outline.HoldsQuantity)];

    private double Read(Use use, Statement statement, Outlook outlook, double targetLevel, Func<Use, double> held)
    {
        FuzzyNumber number = Influence.NumberOf(use.Quantity);
        bool isChosen = Outlook.Chooses(outlook.Attitude, use, number);
        if (isChosen && held(use) is var value && !double.IsNaN(value))
        {
            return value;
        }

        if (use.Pull == Pull.None)
        {
            return number.Core.Middle;
        }

        if (use.Pull == Pull.Both && (isChosen || outlook.Attitude == Attitude.Guarded))
        {
            Interval cut = use.IsTarget ? number.CutAt(targetLevel) : outlook.CutOf(number);
            (isChosen ? _toBest : _toWorst)[use.Quantity] = cut;
            return cut.Middle;
        }

        bool likesHigh = use.Pull == Pull.Up;
        return use.IsTarget ? number.CutAt(targetLevel).End(likesHigh) : outlook.Read(number, likesHigh, statement);
    }

    private void Search(int index, Dictionary<int, Interval> cuts, bool toWorst)
    {
        if (cuts.Count == 0 || cuts.Values.All(cut => cut.Width == 0))
        {
            return;
        }

        _budget.ThrowIfInterrupted();
        if (_searches.Count > MostKeptSearches)
        {
            _searches.Clear();
        }

        if (!_searches.TryGetValue((index, toWorst), out BoxSearch? search)
            || search.Quantities.Count != cuts.Count
            || !search.Quantities.All(cuts.ContainsKey))
        {
            Side side = Influence.Outline.Sides[index];
            search = new BoxSearch(Influence.Model.Graph, side.Left, side.AtMost, side.Right, cuts.ContainsKey);
            _searches[(index, toWorst)] = search;
        }

        Effort effort = ++_searchCount > MostThoroughSearches ? Effort.Warm : Effort.Full;
        search.Move(Values, quantity => cuts[quantity], toWorst, effort, _budget);
    }
}
