using System.Runtime.InteropServices;
using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>How every quantity pulls on every side while the variables stay in given ranges. Immutable.</summary>
internal sealed class Influence
{
    private readonly List<Use> _uses = [];
    private readonly int[] _firstUse;
    private readonly bool[] _limitsMayCross;

    private Influence(Outline outline, Interval[] variableRanges, Action? poll)
    {
        Outline = outline;
        VariableRanges = variableRanges;
        _firstUse = new int[outline.Sides.Count + 1];
        _limitsMayCross = new bool[outline.Statements.Count];
        if (Model.Quantities.Count == 0)
        {
            return;
        }

        Interval[] ranges = IntervalArithmetic.Evaluate(Model.Graph, variableRanges, Supports(Model), []);
        var finder = new UseFinder(outline, ranges);
        for (int side = 0; side < outline.Sides.Count; side++)
        {
            poll?.Invoke();
            finder.AddUses(side, _uses);
            _firstUse[side + 1] = _uses.Count;
        }

        for (int index = 0; index < Model.Constraints.Count; index++)
        {
            Constraint constraint = Model.Constraints[index];
            _limitsMayCross[index] = constraint.Floor is { } floor && ranges[floor].High > ranges[constraint.Right].Low;
        }
    }

    public Outline Outline { get; }

    public FlatModel Model => Outline.Model;

    /// <summary>Every feasible point, at any level, lies in these. Empty for a crisp model, which needs none.</summary>
    public Interval[] VariableRanges { get; }

    public bool IsCrisp => _uses.Count == 0;

    public static Influence Of(FlatModel model, Action? poll = null) => Of(new Outline(model), poll);

    public static Influence Of(Outline outline, Action? poll) =>
        new(outline, outline.Model.Quantities.Count == 0 ? [] : FeasibleRanges(outline, poll), poll);

    /// <summary>The pulls at one point, where far more of them have a proven direction.</summary>
    public Influence At(double[] point) => IsCrisp
        ? this
        : new(Outline, [.. point.Select((value, i) => Interval.Point(VariableRanges[i].Clamp(value)))], poll: null);

    public ReadOnlySpan<Use> UsesOf(int side) => CollectionsMarshal.AsSpan(_uses)[_firstUse[side].._firstUse[side + 1]];

    /// <summary>The uses of all a statement's sides; a quantity may be listed once for each.</summary>
    public ReadOnlySpan<Use> UsesOf(Statement statement) => CollectionsMarshal.AsSpan(_uses)[
        _firstUse[statement.FirstSide].._firstUse[statement.FirstSide + statement.SideCount]];

    /// <summary>Whether a range's lower limit might exceed its upper one.</summary>
    public bool LimitsMayCross(int statement) => _limitsMayCross[statement];

    /// <summary>Whether any quantity but a goal's target has an effect.</summary>
    public bool BendsOutsideTargets() => _uses.Exists(use => !use.IsTarget && use.Pull != Pull.None);

    /// <summary>Whether the measure matters.</summary>
    public bool ReadsEstimates() => _uses.Exists(use => !use.IsTarget && !NumberOf(use.Quantity).IsTolerance);

    public FuzzyNumber NumberOf(int quantity) => Model.Quantities[quantity].Number;

    private static Interval[] Supports(FlatModel model) => [.. model.Quantities.Select(each => each.Number.Support)];

    // A sign that only a constraint gives, as in "subject to x >= 0", proves as much as a bound does.
    private static Interval[] FeasibleRanges(Outline outline, Action? poll)
    {
        FlatModel model = outline.Model;
        Interval[] bounds = [.. model.Variables.Select(variable => new Interval(variable.Lower, variable.Upper))];
        Interval[] tightened = [.. bounds];
        Row[] rows =
        [
            .. outline.Sides
                .Where(side => outline.Statements[side.Statement].Kind == StatementKind.Constraint)
                .Select(side => new Row(side.Left, side.Relation, side.Right!.Value)),
        ];
        bool[] isInteger = [.. model.Variables.Select(variable => variable.IsInteger)];
        return BoundPropagation.Tighten(model.Graph, rows, tightened, Supports(model), [], isInteger, poll)
            ? tightened
            : bounds;
    }
}
