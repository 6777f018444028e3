namespace FuzzyModel.Cli.Views.Sections;

/// <summary>The fuzzy numbers that a plan takes away from their most likely or wanted values.</summary>
internal sealed class Bends
{
    private const double CredibilityTurn = 0.5;
    private const int WorthRows = 5;

    private readonly bool _isGuarded;
    private readonly HashSet<string?> _usersOfBent;

    public Bends(Solution solution)
    {
        _isGuarded = GuardsAgainstEstimates(solution);
        QuantityResult[] moved = [.. solution.Quantities.Where(each => !Figures.IsFull(each.Membership))];
        Bent = [.. moved.Where(each => !IsGuardedAgainst(each, solution))];
        Guarded = [.. moved.Where(each => IsGuardedAgainst(each, solution))];
        _usersOfBent = [.. Bent.Select(each => each.UsedIn)];
    }

    /// <summary>Those that gave way to the plan.</summary>
    public IReadOnlyList<QuantityResult> Bent { get; }

    /// <summary>Estimates that a cautious measure moved against the plan.</summary>
    public IReadOnlyList<QuantityResult> Guarded { get; }

    public static bool GuardsAgainstEstimates(Solution solution) =>
        solution.Measure is Measure.Necessity or Measure.Expected
        || (solution.Measure == Measure.Credibility && (solution.Alpha ?? solution.Satisfaction) > CredibilityTurn);

    public static string NameOf(QuantityResult quantity) => quantity.Name ?? quantity.Number.ToString() ?? "";

    /// <summary>The nearest value that has full membership.</summary>
    public static double Start(QuantityResult quantity)
    {
        Interval core = quantity.Number.Cut(1);
        return Math.Clamp(quantity.Value, core.Low, core.High);
    }

    public bool HasBent(string name, ConstraintResult constraint) =>
        !Figures.IsFull(constraint.Membership) && (!_isGuarded || _usersOfBent.Contains(name));

    public Section BentSection() => new("Numbers that bent", Moves(Bent));

    public Section GuardedSection() => new(
        "Estimates guarded against",
        Moves(Guarded),
        "These did not bend: the plan is made to hold even at these values.");

    public Section WorthSection()
    {
        QuantityResult[] best =
            [.. Bent.Where(each => each.Worth > 0).OrderByDescending(each => each.Worth).Take(WorthRows)];
        return new Section("Which bends are worth most to the objective", Table.Of(
            best,
            each =>
            [
                NameOf(each), each.UsedIn ?? "", Figures.Change(each.Value - Start(each)), Figures.Number(each.Worth),
            ],
            Column.Text("number"),
            Column.Text("in"),
            Column.Figure("bent by"),
            Column.Figure("gains about")));
    }

    // A goal's target gives way under every measure, and its membership is then the goal's.
    private bool IsGuardedAgainst(QuantityResult quantity, Solution solution) =>
        !quantity.Number.IsTolerance
        && _isGuarded
        && !(solution.Goals.GetValueOrDefault(quantity.UsedIn ?? "") is { } goal
            && Figures.Level(goal.Membership) == Figures.Level(quantity.Membership));

    private static Table Moves(IReadOnlyList<QuantityResult> quantities) => Table.Ranked(
        quantities,
        each => each.Membership,
        "lowest membership first",
        MoveRow,
        [
            Column.Text("number"), Column.Text("in"), Column.Figure("from"), Column.Figure("to"),
            Column.Figure("change"), Column.Figure("membership"),
        ]);

    private static Cell[] MoveRow(QuantityResult quantity)
    {
        double start = Start(quantity);
        double change = quantity.Value - start;
        return
        [
            NameOf(quantity), quantity.UsedIn ?? "", Figures.Number(start), Figures.Number(quantity.Value),
            start == 0 ? Figures.Change(change) : Figures.Percent(change / Math.Abs(start)),
            Figures.Level(quantity.Membership),
        ];
    }
}
