using FuzzyModel.Algebra;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Binding;

public class StatementTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData("x", -Infinity, Infinity, false, null)]
    [InlineData("y, x >= 0", 0, Infinity, false, null)]
    [InlineData("x <= 5", -Infinity, 5, false, null)]
    [InlineData("x >= 1, <= 5", 1, 5, false, null)]
    [InlineData("x in [0, 10] start 3", 0, 10, false, 3.0)]
    [InlineData("x start -4", -Infinity, Infinity, false, -4.0)]
    [InlineData("x integer in [0.5, 9.5]", 1, 9, true, null)]
    [InlineData("x >= 0.1*30, <= 4.35*100, integer", 3, 435, true, null)]
    [InlineData("x binary", 0, 1, true, null)]
    [InlineData("x binary >= 1", 1, 1, true, null)]
    [InlineData("x[i in 1..3] in [i, 2*i] start i + 1", 3, 6, false, 4.0)]
    public void A_variable_takes_its_attributes(string text, double lower, double upper, bool isInteger, double? start)
    {
        Variable last = Flatten($"var {text};").Variables[^1];

        Assert.Equal((lower, upper, isInteger, start), (last.Lower, last.Upper, last.IsInteger, last.Start));
    }

    [Fact]
    public void A_fuzzy_bound_is_a_constraint()
    {
        FlatModel model = Flatten("param cap[1..2] = [~5, 7]; var x[i in 1..2] in [~1, cap[i]];");

        Assert.Equal(["x_lower[1]: x[1] >= q0", "x_upper[1]: x[1] <= q1", "x_lower[2]: x[2] >= q2"], model.Rows());
        Assert.Equal([(-Infinity, Infinity), (-Infinity, 7)], model.Variables.Select(x => (x.Lower, x.Upper)));
    }

    [Fact]
    public void Constraints_keep_their_sides_and_ranges_run_upward() => Assert.Equal(
        ["c1: 1 <= x", "c2: x = 2", "c3: x = 3", "up: 1 <= x <= 4", "down: 2 <= x <= 5"],
        Flatten("var x; s.t. 1 <= x; s.t. x = 2; subject to x == 3; s.t. up: 1 <= x <= 4; s.t. down: 5 >= x >= 2;")
            .Rows());

    [Fact]
    public void Unnamed_statements_get_names_that_no_one_else_has()
    {
        FlatModel model = Flatten("""
            var x; var y <= ~1;
            s.t. x <= 1; s.t. [i in 1..2]: x <= i; s.t. c1: x <= 3; s.t. y_upper: y <= 4;
            goal x >= ~1; goal g1: x >= ~2;
            maximize x; minimize y; minimize objective2: x;
            """);

        Assert.Equal(
            ["y_upper2", "c2", "c3[1]", "c3[2]", "c1", "y_upper"], model.Constraints.Select(row => row.Origin.Name));
        Assert.Equal(["g2", "g1"], model.Goals.Select(goal => goal.Origin.Name));
        Assert.Equal(["objective", "objective3", "objective2"], model.Objectives.Select(row => row.Origin.Name));
    }

    [Fact]
    public void A_constraint_may_share_its_name_with_a_value() =>
        Assert.Equal(["need: x >= 3"], Flatten("param need = 3; var x; s.t. need: x >= need;").Rows());

    [Fact]
    public void Objectives_have_a_sense_and_a_weight() => Assert.Equal(
        [(true, 1), (false, 2), (false, 0.25)],
        Flatten("var x; maximise a: x; minimize b weight 2: x; minimise weight 1/4: a;")
            .Objectives.Select(objective => (objective.Maximize, objective.Weight)));

    [Fact]
    public void A_goal_knows_the_objective_that_is_its_whole_left_side()
    {
        FlatModel model = Flatten("""
            var x; minimize a: x; maximize b: 2*x;
            goal b >= ~(5 -> 1); goal b + 0 >= ~5; goal g[i in 1..2] weight 3*i: a = 2*~i;
            """);

        Assert.Equal([(1, 1), (null, 1), (0, 3), (0, 6)], model.Goals.Select(goal => (goal.Objective, goal.Weight)));
        Assert.Equal(model.Objectives[1].Value, model.Goals[0].Left);
    }

    [Fact]
    public void Options_go_to_the_model()
    {
        FlatModel model = Flatten("param level = 0.6; option alpha = level; option seed = 7;");

        Assert.Equal((0.6, 7L, 0.1), (model.Alpha, model.Seed, model.Tolerance));
    }

    [Fact]
    public void One_tree_binds_alike_on_many_threads()
    {
        var tree = Parse("var x[1..50]; s.t. c[i in 1..50]: sum(~j*x[j] for j in 1..i) <= i;");

        string[][] results =
            [.. ParallelEnumerable.Range(0, 8).Select(_ => FuzzyModel.Binding.Binder.Bind(tree, new()).Model!.Rows())];

        Assert.All(results, rows => Assert.Equal("c[2]: q1*x[1] + q2*x[2] <= 2", rows[1]));
        Assert.All(results, rows => Assert.Equal(results[0], rows));
    }
}
