using FuzzyModel.Algebra;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods.Assessing;

/// <summary>What a plan really achieves: its quantities settled, and the model as written checked at them.</summary>
internal sealed class Assessment
{
    private readonly (double Left, double Right)[] _sides;

    /// <param name="influence">The model.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="isFromLinearSolver">Such a plan gets the linear solver's tolerance.</param>
    /// <param name="budget">The solve's budget, which the check may outlast by a moment.</param>
    /// <exception cref="OperationCanceledException">The check needed a search, and could not finish it.</exception>
    public Assessment(Influence influence, Plan plan, bool isFromLinearSolver, Budget budget)
    {
        double[] point = plan.Point[..influence.Model.Variables.Count];
        Probe = new SideProbe(influence, point, budget);
        Settlement = new Settlement(Probe, plan);
        Plan = plan with { Quantities = Settlement.Chosen.Values };
        Quantities = [.. Settlement.Chosen.Values];
        _sides = new (double, double)[influence.Outline.Sides.Count];
        var check = new PointCheck(influence.Outline, isFromLinearSolver);
        if (plan.Setting.Outlook.Attitude == Attitude.Hopeful)
        {
            CheckAtChosenValues(check, point);
        }
        else
        {
            CheckEachAtItsOwnValues(check);
        }

        (Broken, MaxViolation) = (check.Broken, check.MaxViolation);
        Holds = Broken.Count == 0 && !PointCheck.OutOfBounds(influence.Model, point).Any();
    }

    /// <summary>The plan, with the settled values as the start for any later stage.</summary>
    public Plan Plan { get; }

    public SideProbe Probe { get; }

    public Settlement Settlement { get; }

    /// <summary>The value to report for each quantity: the chosen one, or the one guarded against.</summary>
    public double[] Quantities { get; }

    public bool Holds { get; }

    /// <summary>The statements that fail or are undefined.</summary>
    public IReadOnlyList<int> Broken { get; }

    public double MaxViolation { get; }

    /// <summary>Each objective's value, turned so that lower is better.</summary>
    public double[] Costs =>
    [
        .. Outline.Model.Objectives.Select((objective, index) =>
            objective.CostSign * ValuesOf(Outline.ObjectiveStatement(index)).Left),
    ];

    private Outline Outline => Probe.Influence.Outline;

    /// <summary>The side of a statement that is nearest to failing.</summary>
    public int TightestSide(int statement) =>
        Outline.Statements[statement].Sides
            .MaxBy(side => Outline.Sides[side].Excess(_sides[side].Left, _sides[side].Right));

    public (double Left, double Right) ValuesOf(int statement) => _sides[TightestSide(statement)];

    /// <summary>An objective's membership on its scale, if the plan's setting gives it one.</summary>
    public double? ScaledMembership(int objective) =>
        Plan.Setting.CostScales.ElementAtOrDefault(objective) is not { } scale ? null
        : scale.Width == 0 ? 1
        : Math.Clamp((scale.High - Costs[objective]) / scale.Width, 0, 1);

    /// <summary>The memberships of the goals, then of the objectives that have scales.</summary>
    public IEnumerable<double> Pursued() => Settlement.GoalMemberships.Concat(
        Enumerable.Range(0, Outline.Model.Objectives.Count).Select(ScaledMembership).OfType<double>());

    // A fresh interpreter and one value per quantity: nothing that the analysis concluded can reach this check.
    private void CheckAtChosenValues(PointCheck check, double[] point)
    {
        var values = new Interpreter(Outline.Model.Graph) { Variables = point, Quantities = Quantities }.EvaluateAll();
        for (int side = 0; side < _sides.Length; side++)
        {
            _sides[side] = check.Check(side, values);
        }
    }

    private void CheckEachAtItsOwnValues(PointCheck check)
    {
        // The tightest comes last, so that a shared estimate is reported as that statement reads it.
        foreach (int side in Enumerable.Range(0, _sides.Length)
            .OrderByDescending(side => Settlement.Levels[Outline.Sides[side].Statement]))
        {
            Settlement.ProbeAsSettled(side);
            _sides[side] = check.Check(side, Probe.Values);
            foreach (Use use in Probe.Influence.UsesOf(side))
            {
                if (use.Pull != Pull.None
                    && !Outlook.Chooses(Plan.Setting.Outlook.Attitude, use, Probe.Influence.NumberOf(use.Quantity)))
                {
                    Quantities[use.Quantity] = Probe.Values.Quantities[use.Quantity];
                }
            }
        }
    }
}
