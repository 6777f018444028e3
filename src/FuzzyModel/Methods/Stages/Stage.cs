using FuzzyModel.Algebra;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods.Stages;

/// <summary>A crisp problem, compiled once and solved for any number of settings, from any thread.</summary>
internal sealed class Stage(StageDesign design, SolverChoice choice, IPreparedProblem prepared)
{
    public Draft Draft => design.Draft;

    public SolverChoice Choice => choice;

    private FlatModel Model => Draft.Outline.Model;

    public Attempt Solve(Setting setting, IEnumerable<Plan> starts, Func<ProblemData, SolverRequest> requestFor)
    {
        ProblemData data = Draft.DataFor(setting);
        SolverResult result = prepared.Solve(requestFor(data) with { Starts = [.. starts.Select(PointOf)] });
        Plan? plan = result.Point is { } point
            ? new Plan(setting, point) { Source = Draft, Quantities = KeptValues(point), Duals = DualsOf(result) }
            : null;
        return new Attempt(result.Status, plan, result.Objective, result.RanAway);
    }

    /// <summary>
    /// How far each row is from holding at a plan, with no margin; the worse end of any open cut counts.
    /// </summary>
    public double[] Excesses(Setting setting, Plan plan)
    {
        double[] point = PointOf(plan), inputs = Draft.InputsFor(setting with { Slopes = [] });
        double[] excesses = [.. Draft.Rows.Select(_ => double.NegativeInfinity)];
        foreach (double share in design.Reduced.OpenQuantity is null ? [0] : (double[])[0, 1])
        {
            double[] shares =
                [.. Enumerable.Repeat(share, design.Reduced.OpenQuantity is null ? 0 : Model.Quantities.Count)];
            var values =
                new Interpreter(Draft.Graph) { Variables = point, Inputs = inputs, Quantities = shares }.EvaluateAll();
            for (int index = 0; index < excesses.Length; index++)
            {
                var (left, relation, right) = Draft.Rows[index].Row;
                double excess = relation == Relation.AtLeast
                    ? values[right] - values[left]
                    : values[left] - values[right];
                excesses[index] = Math.Max(excesses[index], excess);
            }
        }

        return excesses;
    }

    /// <summary>
    /// How much each row tightens at a plan from one setting to a stricter one, per unit of the step.
    /// </summary>
    public double[] Slopes(Setting looser, Setting stricter, double step, Plan plan) =>
    [
        .. Excesses(looser, plan).Zip(Excesses(stricter, plan), (before, after) =>
            double.IsFinite(after - before) ? Math.Max(after - before, 0) / step : 0),
    ];

    private double[] PointOf(Plan plan) => plan.Source == Draft
        ? plan.Point
        : [
            .. plan.Point.AsSpan(0, Model.Variables.Count),
            .. Draft.Extras.Select(extra => extra.Quantity is { } quantity ? StartOf(quantity, plan) : 0),
        ];

    private double StartOf(int quantity, Plan plan) =>
        double.IsNaN(plan.ValueOf(quantity)) ? Model.Quantities[quantity].Number.Core.Middle : plan.ValueOf(quantity);

    private double[] KeptValues(double[] point)
    {
        double[] values = [];
        for (int extra = 0; extra < Draft.Extras.Count; extra++)
        {
            if (Draft.Extras[extra].Quantity is { } quantity)
            {
                values = values.Length > 0 ? values : [.. Enumerable.Repeat(double.NaN, Model.Quantities.Count)];
                values[quantity] = point[Model.Variables.Count + extra];
            }
        }

        return values;
    }

    private double[]? DualsOf(SolverResult result)
    {
        if (result.Duals is null || Model.Objectives.Count != 1)
        {
            return null;
        }

        double[] duals = new double[Model.Constraints.Count];
        for (int row = 0; row < Draft.Rows.Count; row++)
        {
            if (Draft.Rows[row] is { Kind: RowKind.FirmSide or RowKind.SoftSide } side && side.Statement < duals.Length)
            {
                duals[side.Statement] += Model.Objectives[0].CostSign * result.Duals[row];
            }
        }

        return duals;
    }
}
