using FuzzyModel.Algebra;
using FuzzyModel.Methods.Assessing;
using FuzzyModel.Reduction;
using FuzzyModel.Results;

namespace FuzzyModel.Methods;

/// <summary>Writes an assessed plan into a <see cref="Solution"/>, under the modeller's names.</summary>
internal sealed class PlanReport(Assessment plan, double[]?[]? payoff, Dictionary<int, double> worth)
{
    // Memberships are found to about this many decimals; more would show 1 as 0.99999999997.
    private const int MembershipDecimals = 9;

    private readonly Exposure _exposure = new(plan);

    private Outline Outline => plan.Probe.Influence.Outline;

    private FlatModel Model => Outline.Model;

    public void WriteTo(Solution solution)
    {
        solution.Variables = Table(Model.Variables, variable => variable.Origin, index => plan.Plan.Point[index] + 0.0);
        solution.Constraints = Table(Model.Constraints, constraint => constraint.Origin, Constraint);
        solution.Goals = Table(Model.Goals, goal => goal.Origin, Goal);
        solution.Objectives = Table(Model.Objectives, objective => objective.Origin, Objective);
        solution.Quantities = Quantities();
        solution.Satisfaction = Rounded(plan.Settlement.Levels.Concat(plan.Pursued()).Append(1).Min());
        solution.MaxViolation = plan.MaxViolation;
    }

    private static double Rounded(double membership) => Math.Round(membership, MembershipDecimals);

    // A dictionary that nothing is removed from keeps the order of its entries.
    private static Dictionary<string, TResult> Table<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, Origin> originOf, Func<int, TResult> resultOf)
    {
        var table = new Dictionary<string, TResult>(items.Count, StringComparer.Ordinal);
        for (int index = 0; index < items.Count; index++)
        {
            table.Add(originOf(items[index]).Name, resultOf(index));
        }

        return table;
    }

    private ConstraintResult Constraint(int index)
    {
        (double left, double right) = plan.ValuesOf(index);
        Relation relation =
            Outline.Statements[index].IsEquality ? Relation.Equal : Outline.Sides[plan.TightestSide(index)].Relation;
        return new ConstraintResult
        {
            Left = left,
            Relation = relation,
            Right = right,
            Membership = plan.Holds || !plan.Broken.Contains(index) ? Rounded(plan.Settlement.Levels[index]) : 0,
            Dual = plan.Plan.Duals?[index] + 0.0,
            Possibility = Rounded(_exposure.LevelOf(index, Measure.Possibility)),
            Necessity = Rounded(_exposure.LevelOf(index, Measure.Necessity)),
        };
    }

    private GoalResult Goal(int index) => new()
    {
        Value = plan.ValuesOf(Outline.GoalStatement(index)).Left,
        Membership = Rounded(plan.Settlement.GoalMemberships[index]),
    };

    private ObjectiveResult Objective(int index)
    {
        Interval? scale = plan.Plan.Setting.CostScales.ElementAtOrDefault(index);
        double? membership = plan.ScaledMembership(index) ?? plan.Settlement.GoalMemberships
            .Where((_, goal) => Model.Goals[goal].Objective == index)
            .Min(value => (double?)value);
        return new ObjectiveResult
        {
            Value = plan.ValuesOf(Outline.ObjectiveStatement(index)).Left + 0.0,
            IsMaximized = Model.Objectives[index].Maximize,
            Membership = membership is { } value ? Rounded(value) : null,
            Best = SignOf(index) * scale?.Low + 0.0,
            Worst = SignOf(index) * scale?.High + 0.0,
            Payoff = payoff is { Length: > 1 } && payoff[index] is { } costs
                ? Table(Model.Objectives, objective => objective.Origin, each => (SignOf(each) * costs[each]) + 0.0)
                : null,
            Range = _exposure.RangeOf(index),
        };
    }

    private int SignOf(int objective) => Model.Objectives[objective].CostSign;

    private QuantityResults Quantities()
    {
        // The statement that bends a shared quantity most is the one to name.
        int[] users = new int[Model.Quantities.Count];
        Array.Fill(users, -1);
        for (int statement = 0; statement < Outline.Statements.Count; statement++)
        {
            foreach (Use use in plan.Probe.Influence.UsesOf(Outline.Statements[statement]))
            {
                ref int user = ref users[use.Quantity];
                user = user < 0 || plan.Settlement.Levels[statement] < plan.Settlement.Levels[user] ? statement : user;
            }
        }

        double[] memberships = [.. plan.Quantities.Select((value, index) => Rounded(MembershipOf(index, value)))];
        return new QuantityResults(Outline, plan.Quantities, memberships, users, worth);
    }

    private double MembershipOf(int quantity, double value) => value == plan.Settlement.Chosen.Values[quantity]
        ? plan.Settlement.Chosen.MembershipOf(quantity)
        : Model.Quantities[quantity].Number.Membership(value);
}
