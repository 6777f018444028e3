using FuzzyModel.Algebra;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Stages;

/// <summary>Adds an aim to a reduced model, which makes it a whole crisp problem.</summary>
internal sealed class StageDesign
{
    private readonly Setting _pattern;

    /// <param name="influence">The model.</param>
    /// <param name="options">Whether to reduce, and gamma.</param>
    /// <param name="aim">What to minimise.</param>
    /// <param name="pattern">
    /// Gives the attitude and which costs have limits and scales; its numbers are not used.
    /// </param>
    /// <param name="poll">Throws to give up.</param>
    public StageDesign(Influence influence, SolveOptions options, Aim aim, Setting pattern, Action poll)
    {
        _pattern = pattern;
        TargetForm targets = aim switch
        {
            Aim.Lift => TargetForm.Straight,
            Aim.Mean or Aim.Blend => TargetForm.Exact,
            _ => TargetForm.AtLevel,
        };
        var recipe = new Recipe(pattern.Outlook.Attitude, options.Reduce, targets, aim is Aim.Margin or Aim.Unbend);
        Reduced = new ReducedModel(influence, recipe, poll);
        LimitCosts();
        Problem = Draft.ToProblem(aim switch
        {
            Aim.Feasible => Graph.Constant(0),
            Aim.Optimize => TotalCost(),
            Aim.Margin => Graph.Negate(CommonMargin()),
            Aim.Unbend => Graph.Negate(OwnMargins()),
            _ => Graph.Negate(Satisfaction(aim == Aim.Blend ? options.GammaInUse : 0)),
        });
    }

    public ReducedModel Reduced { get; }

    public Draft Draft => Reduced.Draft;

    public CrispProblem Problem { get; }

    /// <summary>The problem with its open rows, if it has any, imposed at the first few scenarios.</summary>
    public CrispProblem ClosedProblem => Reduced.OpenQuantity is null ? Problem : new Scenarios(Problem).ToProblem();

    private ExpressionGraph Graph => Draft.Graph;

    private FlatModel Model => Draft.Outline.Model;

    private int[] SoftRows =>
    [
        .. Enumerable.Range(0, Draft.Rows.Count)
            .Where(row => Draft.Rows[row].Kind is RowKind.SoftSide or RowKind.SoftLimit),
    ];

    /// <summary>Settings with the same key can share a stage.</summary>
    public static string KeyOf(Aim aim, Setting setting) => string.Concat(
        [
            $"{(int)aim} {(int)setting.Outlook.Attitude} ",
            .. setting.CostLimits.Select(limit => double.IsFinite(limit) ? "L" : "-"),
            " ",
            .. setting.CostScales.Select(scale => scale is null ? "-" : scale.Value.Width > 0 ? "S" : "1"),
        ]);

    private static double At(double[] numbers, int index) => index < numbers.Length ? numbers[index] : 0;

    private static (int Statement, int? Limited) SubjectOf(DraftRow row) =>
        (row.Statement, row.Kind == RowKind.SoftLimit ? row.Row.Left : null);

    private void LimitCosts()
    {
        foreach (int objective in Enumerable.Range(0, _pattern.CostLimits.Length))
        {
            if (double.IsFinite(_pattern.CostLimits[objective]))
            {
                HoldCost(objective, Draft.AddInput(setting => setting.CostLimits[objective]), "_limit");
            }
        }
    }

    private void HoldCost(int objective, int limit, string suffix) => Draft.Rows.Add(new DraftRow(
        new Row(Reduced.Costs[objective], Relation.AtMost, limit),
        Draft.Outline.ObjectiveStatement(objective),
        RowKind.SoftLimit,
        suffix));

    private int TotalCost() => Reduced.Costs.Count == 1
        ? Reduced.Costs[0]
        : Graph.Sum(
            [.. Reduced.Costs.Select((cost, i) => Graph.Multiply(Draft.AddInput(s => s.CostWeights[i]), cost))]);

    private int CommonMargin()
    {
        int margin = Draft.AddVariable("margin", -1, 1);
        foreach (int row in SoftRows)
        {
            Tighten(row, margin);
        }

        return margin;
    }

    // The two sides of a statement, or the two ends of a cut, share a margin: apart, one gains what the other loses.
    private int OwnMargins()
    {
        List<int> margins = [];
        foreach (int[] rows in SoftRows.GroupBy(row => SubjectOf(Draft.Rows[row]), (_, rows) => rows.ToArray()))
        {
            margins.Add(Draft.AddVariable(new ExtraVariable(
                "margin", setting => new Interval(rows.Min(row => At(setting.LeastMargins, row)), 1))));
            Array.ForEach(rows, row => Tighten(row, margins[^1]));
        }

        return Graph.Sum([.. margins]);
    }

    private void Tighten(int index, int margin)
    {
        Row row = Draft.Rows[index].Row;
        int sign = row.Relation == Relation.AtMost ? 1 : -1;
        int amount = Graph.Multiply(Draft.AddInput(setting => sign * At(setting.Slopes, index)), margin);
        Draft.Rows[index] = Draft.Rows[index] with { Row = row with { Left = Graph.Sum(row.Left, amount) } };
    }

    private int Satisfaction(double gamma)
    {
        List<(int Membership, double Weight, int Statement)> pursued =
        [
            .. Model.Goals.Select((goal, i) =>
                (Reduced.GoalMemberships[i], WeightOf(goal), Draft.Outline.GoalStatement(i))),
            .. Enumerable.Range(0, _pattern.CostScales.Length).Where(i => _pattern.CostScales[i] is not null)
                .Select(i => (ObjectiveMembership(i), Model.Objectives[i].Weight, Draft.Outline.ObjectiveStatement(i))),
        ];
        double total = pursued.Sum(item => item.Weight);
        List<int> terms = gamma == 1
            ? []
            : [.. pursued
                .Select(item => Graph.Multiply(Graph.Constant((1 - gamma) * item.Weight / total), item.Membership))];
        if (gamma > 0)
        {
            int lowest = Draft.AddVariable("lowest", 0, 1);
            Draft.Rows.AddRange(pursued.Select(item => new DraftRow(
                new Row(lowest, Relation.AtMost, item.Membership), item.Statement, RowKind.Definition, "_lowest")));
            terms.Add(gamma == 1 ? lowest : Graph.Multiply(Graph.Constant(gamma), lowest));
        }

        return Graph.Sum([.. terms]);
    }

    // A goal on an objective counts once for the two, so a weight on either applies.
    private double WeightOf(Goal goal) =>
        goal.Weight * (goal.Objective is { } index ? Model.Objectives[index].Weight : 1);

    private int ObjectiveMembership(int objective)
    {
        if (_pattern.CostScales[objective]!.Value.Width == 0)
        {
            HoldCost(objective, Draft.AddInput(setting => setting.CostScales[objective]!.Value.High), "");
            return Graph.Constant(1);
        }

        int membership = Draft.AddVariable($"{Model.Objectives[objective].Origin.Name}_membership", 0, 1);
        int worst = Draft.AddInput(setting => setting.CostScales[objective]!.Value.High);
        int width = Draft.AddInput(setting => setting.CostScales[objective]!.Value.Width);
        HoldCost(objective, Graph.Subtract(worst, Graph.Multiply(width, membership)), "");
        return membership;
    }
}
